package org.solvencywatch.readmodel.projection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.filing.VersionRank;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.monitor.Versioned;
import org.solvencywatch.readmodel.store.RatioBlobCodec;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.wire.avro.AvroRecordReader;

/**
 * The parts of an assessment event that the read model keeps.
 *
 * @param ratios as {@link RatioBlobCodec} packs them
 * @param hasUnknownLines whether the filing had keys that are not on the form, which the event may not give in full
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PublishedAssessment(
        WatchlistRow listing,
        StoredPeriod report,
        byte[] ratios,
        String rulesVersion,
        Language language,
        boolean hasUnknownLines) {
    /** The largest liabilities accepted, in thousands: above any filing's sum, and still a long of hryvnias. */
    private static final double MAX_OWED = 100 * FilingLimits.AMOUNT;

    /** Two numbers of a nested record. */
    private record NumberPair(
            @Nullable Double first, @Nullable Double second) {
        static NumberPair of(AvroRecordReader event, String field, String first, String second) {
            return requireNonNullElse(
                    event.record(field, inner -> new NumberPair(finite(inner, first), finite(inner, second))),
                    new NumberPair(null, null));
        }
    }

    /** Throws {@link IllegalArgumentException} where a field holds what the service would never publish. */
    static PublishedAssessment of(AvroRecordReader event) {
        CompanyId company = new CompanyId(event.string("company_id"));
        String name = event.optionalString("company_name");
        String code = event.optionalString("kved");
        Kved kved = code == null ? null : new Kved(code);
        Period period = Period.parse(event.string("period"));
        Standing standing = Standing.valueOf(event.symbol("standing"));
        Level level = Level.valueOf(event.symbol("level"));
        Double pp = finite(event, "pp");
        Double kp = finite(event, "kp");
        Double kz = finite(event, "kz");
        Double assets = finite(event, "assets");
        Double liabilities = bounded(event, "liabilities", MAX_OWED);
        Language language = languageOf(event.string("explanation"));
        List<String> faults = event.records("quality", fault -> fault.string("code"));
        StoredPeriod report = report(event, period, name, kved);
        String rulesVersion = event.string("rules_version");
        Double sales = finite(event, "sales_12m");
        byte[] ratios = RatioBlobCodec.packRatios(take -> event.numbers("ratios", take));
        List<String> signals = event.records("signals", signal -> signal.string("code"));
        NumberPair priority = NumberPair.of(event, "priority", "probability", "probability_12m");
        NumberPair wayOut = NumberPair.of(event, "way_out", "debt_relief", "new_equity");
        var figures = new WatchlistRow.Figures(
                priority.first(),
                priority.second(),
                pp,
                kp,
                kz,
                assets,
                liabilities,
                sales,
                faults.contains(QualityFault.Code.SUSPECT_UNIT.name()),
                wayOut.first(),
                wayOut.second());
        // CompanyRowsWriter completes the verdict, since it has the company's other periods.
        SummaryVerdict verdict = SummaryVerdict.of(standing, level, null);
        return new PublishedAssessment(
                new WatchlistRow(company, name, kved, period, period, period, level, verdict, figures, signals),
                report,
                ratios,
                rulesVersion,
                language,
                faults.contains(QualityFault.Code.UNKNOWN_LINE.name()));
    }

    /** Whether the event can be worked out again from the company's reports. */
    boolean followsFrom(Rules rules) {
        return rulesVersion.equals(rules.version()) && !hasUnknownLines;
    }

    /** An event does not name its language. An explanation holds no user's text, so its letters tell. */
    private static Language languageOf(String explanation) {
        int cyrillicLessLatin = 0;
        for (int at = 0; at < explanation.length(); at++) {
            char letter = explanation.charAt(at);
            cyrillicLessLatin += letter >= 'а' && letter <= 'я' ? 1 : letter >= 'a' && letter <= 'z' ? -1 : 0;
        }
        return cyrillicLessLatin > 0 ? Language.UK : Language.EN;
    }

    private static StoredPeriod report(
            AvroRecordReader event, Period period, @Nullable String name, @Nullable Kved kved) {
        Map<Form, Versioned<Statement>> statements = new EnumMap<>(Form.class);
        for (Form form : Form.values()) {
            Versioned<Statement> statement = event.record(form.field(), PublishedAssessment::statement);
            if (statement != null) {
                statements.put(form, statement);
            }
        }
        Map<String, Double> facts = new HashMap<>();
        event.numbers("facts", facts::put);
        StoredPeriod report = new StoredPeriod(
                period, statements, inForce(facts.isEmpty() ? null : facts), inForce(name), inForce(kved));
        if (!report.hasReport()) {
            throw new IllegalArgumentException("it rests on no statement and no facts");
        }
        return report;
    }

    private static Versioned<Statement> statement(AvroRecordReader filed) {
        int revision = Math.toIntExact(filed.integer("revision"));
        Long filedAt = filed.optionalInteger("filed_at");
        return new Versioned<>(
                new VersionRank(revision, filedAt == null ? 0 : filedAt, filedAt != null, false),
                new Statement(requireNonNull(lines(filed, "current")), lines(filed, "comparative")));
    }

    /** The event does not give this part's rank, and no figure depends on it. */
    private static <T> @Nullable Versioned<T> inForce(@Nullable T value) {
        return value == null ? null : new Versioned<>(new VersionRank(0, 0, false, false), value);
    }

    private static @Nullable LineAmounts lines(AvroRecordReader filed, String column) {
        LineAmounts.Builder lines = new LineAmounts.Builder();
        return filed.numbers(column, (code, amount) -> lines.put(Integer.parseInt(code), Hryvnias.ofThousands(amount)))
                ? lines.build()
                : null;
    }

    private static @Nullable Double finite(AvroRecordReader record, String field) {
        return bounded(record, field, Double.POSITIVE_INFINITY);
    }

    private static @Nullable Double bounded(AvroRecordReader record, String field, double limit) {
        Double value = record.number(field);
        if (value != null && !(Math.abs(value) < limit)) {
            throw new IllegalArgumentException(field + " is " + value);
        }
        return value;
    }
}
