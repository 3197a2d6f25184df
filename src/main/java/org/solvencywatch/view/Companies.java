package org.solvencywatch.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Dossier;
import org.solvencywatch.monitor.PeriodFile;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.wire.Topic;

/** Everything that is held on one company. */
public final class Companies {
    /**
     * A company at one moment.
     *
     * @param assessments as published, oldest first
     * @param dossier its statements, from which the same analysis can be put into either language
     */
    public record Holding(Listing now, NavigableMap<Period, ObjectNode> assessments, Dossier dossier) {}

    private final Database database;
    private final Rules rules;

    Companies(Database database, Rules rules) {
        this.database = database;
        this.rules = rules;
    }

    /** Empty where it has no report on file. */
    public Optional<Holding> find(CompanyId company) {
        return database.read(sql -> Listings.now(sql, company).map(now -> {
            NavigableMap<Period, ObjectNode> assessments = new TreeMap<>();
            sql.each(
                    "SELECT period, event FROM assessments WHERE company = ?",
                    row -> assessments.put(
                            Period.ofOrdinal(row.getInt(1)),
                            database.packing.unpack(sql, Topic.ASSESSMENTS, row.getBytes(2))),
                    company.value());
            return new Holding(now, assessments, Dossier.of(company, files(sql, company), rules));
        }));
    }

    static Map<Period, PeriodFile> files(Sql sql, CompanyId company) {
        Map<Period, PeriodFile> files = new HashMap<>();
        sql.list(
                        "SELECT filed FROM figures WHERE company = ?",
                        row -> FilingCodec.periodFile(row.getBytes(1)),
                        company.value())
                .forEach(file -> files.put(file.period(), file));
        return files;
    }
}
