package org.solvencywatch.readmodel.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.StoredRules;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

/**
 * Reads and writes the {@code assessments} table. An assessment follows from its company's reports, the rules and the
 * language, so those are stored, at a tenth of the event's size, and it is worked out again when it is read. Only an event
 * that does not follow from them is stored whole.
 */
public final class AssessmentTable {
    /**
     * One period's row.
     *
     * @param wholeEvent compressed; null where the event can be worked out again
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Row(
            StoredPeriod report,
            String section,
            byte[] ratios,
            String rulesVersion,
            Language language,
            byte @Nullable [] wholeEvent) {}

    private AssessmentTable() {}

    /** Stores the rules, so that the rows that rest on them can be read after a change to others. */
    public static void addRules(SqlConnection sql, Rules rules) {
        if (sql.count("rules WHERE version = ?", rules.version()) == 0) {
            sql.run(
                    "INSERT INTO rules VALUES (?, ?)",
                    rules.version(),
                    StoredRules.of(rules, true).encode());
        }
    }

    public static void put(SqlConnection sql, CompanyId company, Row row, PeriodAccounts accounts) {
        sql.run(
                "REPLACE INTO assessments VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                company.value(),
                row.report().period().ordinal(),
                row.section(),
                row.ratios(),
                RatioBlobCodec.profile(accounts),
                FilingCodec.encode(row.report()),
                row.rulesVersion(),
                row.language().name(),
                row.wholeEvent());
    }

    public static void updateProfile(SqlConnection sql, CompanyId company, PeriodAccounts accounts) {
        sql.run(
                "UPDATE assessments SET profile = ? WHERE company = ? AND period = ?",
                RatioBlobCodec.profile(accounts),
                company.value(),
                accounts.period().ordinal());
    }

    public static void delete(SqlConnection sql, CompanyId company, Period period) {
        sql.run("DELETE FROM assessments WHERE company = ? AND period = ?", company.value(), period.ordinal());
    }

    public static Map<Period, StoredPeriod> reportsOf(SqlConnection sql, CompanyId company) {
        Map<Period, StoredPeriod> reports = new HashMap<>();
        sql.list(
                        "SELECT report FROM assessments WHERE company = ?",
                        row -> FilingCodec.decodePeriod(row.getBytes(1)),
                        company.value())
                .forEach(report -> reports.put(report.period(), report));
        return reports;
    }

    /** Each period's event, under the rules and in the language that it was published in. {@code history} is under {@code rules}. */
    public static NavigableMap<Period, ObjectNode> eventsOf(
            SqlConnection sql, EventCompressor compressor, CompanyId company, AssessedHistory history, Rules rules) {
        Map<String, AssessedHistory> byRules = new HashMap<>(Map.of(rules.version(), history));
        NavigableMap<Period, ObjectNode> events = new TreeMap<>();
        sql.each(
                "SELECT period, rules, language, event FROM assessments WHERE company = ?",
                row -> {
                    Period period = Period.ofOrdinal(row.getInt(1));
                    byte[] whole = row.getBytes(4);
                    if (whole != null) {
                        events.put(period, compressor.decompress(sql, Topic.ASSESSMENTS, whole));
                    } else {
                        Assessment assessment = byRules.computeIfAbsent(
                                        row.getString(2), version -> historyUnder(sql, company, version))
                                .assess(period);
                        events.put(
                                period, EventJson.of(EventMapper.of(assessment, Language.valueOf(row.getString(3)))));
                    }
                },
                company.value());
        return events;
    }

    private static AssessedHistory historyUnder(SqlConnection sql, CompanyId company, String version) {
        Rules rules = sql.first(
                        "SELECT encoded FROM rules WHERE version = ?",
                        row -> StoredRules.decode(row.getBytes(1)),
                        version)
                .flatMap(StoredRules::rebuilt)
                .orElseThrow(() -> new UnavailableException(
                        "the read model has lost the rules " + version + "; delete it, and it rebuilds"));
        return AssessedHistory.of(company, reportsOf(sql, company), rules);
    }
}
