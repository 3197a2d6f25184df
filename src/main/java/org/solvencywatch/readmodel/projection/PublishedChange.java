package org.solvencywatch.readmodel.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.store.SignalBits;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistTable;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.AvroRecordReader;

/**
 * An alert or a warning, as the columns of its table. Enums are by their codes.
 *
 * @param period an ordinal
 * @param ownColumns those that only its own table has
 * @param activeSignals null for an alert
 */
record PublishedChange(
        CompanyId company,
        String section,
        long sequence,
        @Nullable Integer period,
        int standing,
        int cause,
        @Nullable Double priority,
        List<@Nullable Object> ownColumns,
        @Nullable List<String> activeSignals) {

    static PublishedChange ofAlert(AvroRecordReader event) {
        CompanyId company = new CompanyId(event.string("company_id"));
        String section = section(event);
        long sequence = event.integer("sequence");
        Integer period = period(event);
        String kind = event.symbol("kind");
        int standing = code(event, "level", Standing.class);
        int previous = code(event, "previous_level", Standing.class);
        int cause = code(event, "cause", Warning.Cause.class);
        Double assets = event.number("assets");
        Double liabilities = event.number("liabilities");
        Double priority = priority(event);
        SizeBand size = SizeBand.of(assets != null && Double.isFinite(assets) ? assets : null);
        List<@Nullable Object> own = Arrays.asList(
                previous,
                kind,
                size == null ? null : WatchlistTable.code(size),
                event.bool("suspect_unit") ? null : liabilities);
        return new PublishedChange(company, section, sequence, period, standing, cause, priority, own, null);
    }

    static PublishedChange ofWarning(AvroRecordReader event) {
        CompanyId company = new CompanyId(event.string("company_id"));
        String section = section(event);
        long sequence = event.integer("sequence");
        Integer period = period(event);
        int standing = code(event, "standing", Standing.class);
        List<@Nullable Object> own = Arrays.asList(signals(event, "raised"), signals(event, "cleared"));
        List<String> active = event.strings("active");
        int cause = code(event, "cause", Warning.Cause.class);
        return new PublishedChange(company, section, sequence, period, standing, cause, priority(event), own, active);
    }

    void insert(SqlConnection sql, Topic topic, long at, int number, byte[] packedEvent) {
        List<@Nullable Object> values = new ArrayList<>(
                Arrays.asList(at, company.value(), sequence, number, cause, period, section, standing, priority));
        values.addAll(ownColumns);
        values.add(packedEvent);
        sql.insert(topic.suffix(), values.toArray());
    }

    private static String section(AvroRecordReader event) {
        String kved = event.optionalString("kved");
        return kved == null ? Kved.NO_SECTION : new Kved(kved).section();
    }

    private static @Nullable Integer period(AvroRecordReader event) {
        String period = event.optionalString("period");
        return period == null ? null : Period.parse(period).ordinal();
    }

    private static @Nullable Double priority(AvroRecordReader event) {
        return event.<@Nullable Double>record("priority", priority -> priority.number("probability"));
    }

    /** A symbol from a newer release must not cost the event its place in the lists. */
    private static <E extends Enum<E>> int code(AvroRecordReader event, String field, Class<E> type) {
        String symbol = event.symbol(field);
        return symbol.equals("UNRECOGNISED") ? WatchlistTable.NO_CODE : WatchlistTable.code(Enum.valueOf(type, symbol));
    }

    private static long signals(AvroRecordReader event, String field) {
        return SignalBits.of(event.records(field, signal -> signal.string("code")).stream());
    }
}
