package org.solvencywatch.readmodel.query;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.readmodel.store.AssessmentTable;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Reads everything that the read model has on one company. */
public record CompanyQuery(SqliteDatabase database, Rules rules) {
    /**
     * One company's rows, read in one transaction.
     *
     * @param periods its row for each period, oldest first
     * @param assessments as published, oldest first
     * @param history its statements, from which pages redo the analysis in either language
     */
    public record CompanyData(
            WatchlistRow now,
            List<WatchlistRow> periods,
            NavigableMap<Period, ObjectNode> assessments,
            AssessedHistory history) {}

    /** Empty where it has no report on file. */
    public Optional<CompanyData> find(CompanyId company) {
        return database.read(sql -> WatchlistTable.now(sql, company).map(now -> {
            AssessedHistory history = AssessedHistory.of(company, AssessmentTable.reportsOf(sql, company), rules);
            return new CompanyData(
                    now,
                    WatchlistTable.periodsOf(sql, company),
                    AssessmentTable.eventsOf(sql, database.compressor, company, history, rules),
                    history);
        }));
    }

    /** Its reports in force. The events give the ranks of statements only, and no time for an undated one. */
    public Map<Period, StoredPeriod> reportsOf(CompanyId company) {
        return database.read(sql -> AssessmentTable.reportsOf(sql, company));
    }

    /** The same for several companies, on one connection: to open it costs more than a company's query. */
    public Map<CompanyId, Map<Period, StoredPeriod>> reportsOf(List<CompanyId> companies) {
        return database.read(sql -> companies.stream()
                .collect(Collectors.toMap(company -> company, company -> AssessmentTable.reportsOf(sql, company))));
    }
}
