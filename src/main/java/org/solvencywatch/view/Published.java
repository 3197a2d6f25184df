package org.solvencywatch.view;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Limits;
import org.solvencywatch.filing.Lines;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Rank;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.monitor.PeriodFile;
import org.solvencywatch.monitor.Version;

/** What the read model takes from an assessment's event, besides the event itself. */
record Published(Listing listing, PeriodFile file, Map<String, Double> ratios) {

    /** In thousands: more than the lines of any filing add up to, and still a long of hryvnias. */
    private static final double MOST_OWED = 100 * Limits.AMOUNT;

    /** Throws {@link IllegalArgumentException} where a field holds what the service would never publish. */
    static Published of(GenericRecord event) {
        Period period = Period.parse(event.get("period").toString());
        String name = Objects.toString(event.get("company_name"), null);
        Kved kved =
                event.get("kved") == null ? null : new Kved(event.get("kved").toString());
        Listing listing = new Listing(
                new CompanyId(event.get("company_id").toString()),
                name,
                kved,
                period,
                Standing.valueOf(event.get("standing").toString()),
                Level.valueOf(event.get("level").toString()),
                event.get("priority") instanceof GenericRecord priority ? real(priority, "probability") : null,
                real(event, "pp"),
                real(event, "kp"),
                real(event, "kz"),
                real(event, "assets"),
                real(event, "liabilities"),
                real(event, "sales_12m"),
                ((List<?>) event.get("signals"))
                        .stream()
                                .map(signal ->
                                        ((GenericRecord) signal).get("code").toString())
                                .toList());
        Map<Form, Version<Statement>> statements = new EnumMap<>(Form.class);
        for (Form form : Form.values()) {
            if (event.get(form.field()) instanceof GenericRecord filed) {
                statements.put(form, statement(filed));
            }
        }
        Map<String, Double> facts = numbers(event.get("facts"));
        PeriodFile file = new PeriodFile(
                period, statements, inForce(facts.isEmpty() ? null : facts), inForce(name), inForce(kved));
        if (!file.isLive()) {
            throw new IllegalArgumentException("it rests on no statement and no facts");
        }
        return new Published(listing, file, numbers(event.get("ratios")));
    }

    private static Version<Statement> statement(GenericRecord filed) {
        Long filedAt = (Long) filed.get("filed_at");
        Object comparative = filed.get("comparative");
        return new Version<>(
                new Rank((Integer) filed.get("revision"), filedAt == null ? 0 : filedAt, filedAt != null, false),
                new Statement(lines(filed.get("current")), comparative == null ? null : lines(comparative)));
    }

    /** Which version it was is not published, and changes no figure. */
    private static <T> @Nullable Version<T> inForce(@Nullable T value) {
        return value == null ? null : new Version<>(new Rank(0, 0, false, false), value);
    }

    private static Lines lines(Object column) {
        Lines.Builder lines = new Lines.Builder();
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
        if (value != null
                && !(Math.abs(value) < (field.equals("liabilities") ? MOST_OWED : Double.POSITIVE_INFINITY))) {
            throw new IllegalArgumentException(field + " is " + value);
        }
        return value;
    }
}
