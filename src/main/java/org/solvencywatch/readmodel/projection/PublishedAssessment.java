package org.solvencywatch.readmodel.projection;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.filing.VersionRank;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.monitor.Versioned;
import org.solvencywatch.readmodel.store.WatchlistRow;

/** The parts of an assessment event that the read model keeps in columns of their own. */
record PublishedAssessment(WatchlistRow listing, StoredPeriod file, Map<String, Double> ratios) {

    /** The largest liabilities accepted, in thousands: above any filing's sum, and still a long of hryvnias. */
    private static final double MAX_OWED = 100 * FilingLimits.AMOUNT;

    /** Throws {@link IllegalArgumentException} where a field holds what the service would never publish. */
    static PublishedAssessment of(GenericRecord event) {
        Period period = Period.parse(event.get("period").toString());
        String name = Objects.toString(event.get("company_name"), null);
        Kved kved =
                event.get("kved") == null ? null : new Kved(event.get("kved").toString());
        Level level = Level.valueOf(event.get("level").toString());
        WatchlistRow listing = new WatchlistRow(
                new CompanyId(event.get("company_id").toString()),
                name,
                kved,
                period,
                period,
                period,
                level,
                // Completed by CompanyRowsWriter, which has the company's other periods.
                SummaryVerdict.of(Standing.valueOf(event.get("standing").toString()), level, null),
                new WatchlistRow.Figures(
                        event.get("priority") instanceof GenericRecord priority ? real(priority, "probability") : null,
                        event.get("priority") instanceof GenericRecord priority && priority.hasField("probability_12m")
                                ? real(priority, "probability_12m")
                                : null,
                        real(event, "pp"),
                        real(event, "kp"),
                        real(event, "kz"),
                        real(event, "assets"),
                        real(event, "liabilities"),
                        real(event, "sales_12m"),
                        codes(event, "quality").contains(QualityFault.Code.SUSPECT_UNIT.name()),
                        wayOut(event, "debt_relief"),
                        wayOut(event, "new_equity")),
                codes(event, "signals"));
        Map<Form, Versioned<Statement>> statements = new EnumMap<>(Form.class);
        for (Form form : Form.values()) {
            if (event.get(form.field()) instanceof GenericRecord filed) {
                statements.put(form, statement(filed));
            }
        }
        Map<String, Double> facts = numbers(event.get("facts"));
        StoredPeriod file = new StoredPeriod(
                period, statements, inForce(facts.isEmpty() ? null : facts), inForce(name), inForce(kved));
        if (!file.hasReport()) {
            throw new IllegalArgumentException("it rests on no statement and no facts");
        }
        return new PublishedAssessment(listing, file, numbers(event.get("ratios")));
    }

    private static @Nullable Double wayOut(GenericRecord event, String way) {
        return event.hasField("way_out") && event.get("way_out") instanceof GenericRecord wayOut
                ? real(wayOut, way)
                : null;
    }

    private static List<String> codes(GenericRecord event, String field) {
        return ((List<?>) event.get(field))
                .stream()
                        .map(item -> ((GenericRecord) item).get("code").toString())
                        .toList();
    }

    private static Versioned<Statement> statement(GenericRecord filed) {
        Long filedAt = (Long) filed.get("filed_at");
        Object comparative = filed.get("comparative");
        return new Versioned<>(
                new VersionRank((Integer) filed.get("revision"), filedAt == null ? 0 : filedAt, filedAt != null, false),
                new Statement(lines(filed.get("current")), comparative == null ? null : lines(comparative)));
    }

    /** The event does not give this part's rank, and no figure depends on it. */
    private static <T> @Nullable Versioned<T> inForce(@Nullable T value) {
        return value == null ? null : new Versioned<>(new VersionRank(0, 0, false, false), value);
    }

    private static LineAmounts lines(Object column) {
        LineAmounts.Builder lines = new LineAmounts.Builder();
        ((Map<?, ?>) column)
                .forEach((code, amount) ->
                        lines.put(Integer.parseInt(code.toString()), Hryvnias.ofThousands((Double) amount)));
        return lines.build();
    }

    private static Map<String, Double> numbers(Object map) {
        Map<String, Double> numbers = new HashMap<>(2 * ((Map<?, ?>) map).size());
        ((Map<?, ?>) map).forEach((key, value) -> numbers.put(key.toString(), (Double) value));
        return numbers;
    }

    private static @Nullable Double real(GenericRecord record, String field) {
        Double value = (Double) record.get(field);
        if (value != null && !(Math.abs(value) < (field.equals("liabilities") ? MAX_OWED : Double.POSITIVE_INFINITY))) {
            throw new IllegalArgumentException(field + " is " + value);
        }
        return value;
    }
}
