package org.solvencywatch.readmodel.projection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.store.CompanyTable;
import org.solvencywatch.readmodel.store.SignalBits;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistTable;
import org.solvencywatch.readmodel.store.WorseningSql;
import org.solvencywatch.wire.Topic;

/** Writes the rows of alerts, warnings and rejections. */
final class EventRowsWriter {
    private static final int KEY_LENGTH = 100;

    private EventRowsWriter() {}

    static void addAlert(SqlConnection sql, long at, GenericRecord event, byte[] packed) {
        SizeBand size =
                SizeBand.of(event.get("assets") instanceof Double assets && Double.isFinite(assets) ? assets : null);
        insert(
                sql,
                "alerts",
                sharedColumns(sql, at, event, "level"),
                standing(event, "previous_level"),
                event.get("kind").toString(),
                size == null ? null : WatchlistTable.code(size),
                event.hasField("suspect_unit") && (Boolean) event.get("suspect_unit") ? null : event.get("liabilities"),
                packed);
        WorseningSql.markAlert(sql);
    }

    static void addWarning(SqlConnection sql, long at, GenericRecord event, byte[] packed) {
        insert(
                sql,
                "warnings",
                sharedColumns(sql, at, event, "standing"),
                signals(event, "raised"),
                signals(event, "cleared"),
                packed);
        WorseningSql.markWarning(sql);
        WatchlistTable.raise(
                sql,
                company(event),
                ((List<?>) event.get("active")).stream().map(Object::toString).toList());
    }

    /** The columns with which both tables begin. */
    private static List<@Nullable Object> sharedColumns(
            SqlConnection sql, long at, GenericRecord event, String standingField) {
        Object period = event.get("period");
        Object kved = event.get("kved");
        String cause = event.get("cause").toString();
        return Arrays.asList(
                at,
                company(event).value(),
                event.get("sequence"),
                CompanyTable.numberOf(sql, company(event)),
                // A cause from a newer release must not cost the event its place in the lists.
                cause.equals("UNRECOGNISED")
                        ? WatchlistTable.NO_CODE
                        : WatchlistTable.code(Warning.Cause.valueOf(cause)),
                period == null ? null : Period.parse(period.toString()).ordinal(),
                kved == null ? Kved.NO_SECTION : new Kved(kved.toString()).section(),
                standing(event, standingField),
                event.get("priority") instanceof GenericRecord priority ? priority.get("probability") : null);
    }

    private static void insert(
            SqlConnection sql, String table, List<@Nullable Object> shared, @Nullable Object... own) {
        List<@Nullable Object> values = new ArrayList<>(shared);
        values.addAll(Arrays.asList(own));
        sql.run("INSERT INTO " + table + " VALUES (?" + ", ?".repeat(values.size() - 1) + ")", values.toArray());
    }

    private static int standing(GenericRecord event, String field) {
        String standing = event.get(field).toString();
        return standing.equals("UNRECOGNISED")
                ? WatchlistTable.NO_CODE
                : WatchlistTable.code(Standing.valueOf(standing));
    }

    private static long signals(GenericRecord event, String field) {
        return SignalBits.of(((List<?>) event.get(field))
                .stream().map(signal -> ((GenericRecord) signal).get("code").toString()));
    }

    static void addRejection(SqlConnection sql, @Nullable String key, GenericRecord event) {
        sql.run(
                "INSERT INTO rejections VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                event.get("rejected_at"),
                event.get("reason").toString(),
                event.get("message").toString(),
                key == null ? null : SafeText.oneLine(SafeText.cut(key, KEY_LENGTH)),
                event.get("source_topic").toString(),
                event.get("source_partition"),
                event.get("source_offset"),
                event.get("rules_version").toString(),
                Objects.toString(event.get("message_uk"), null));
    }

    /** Deletes the rejections that are older than their topic's default retention. */
    static void dropOldRejections(SqlConnection sql, Instant now) {
        sql.run(
                "DELETE FROM rejections WHERE at < ?",
                now.minus(Topic.REJECTIONS_KEPT).toEpochMilli());
    }

    private static CompanyId company(GenericRecord event) {
        return new CompanyId(event.get("company_id").toString());
    }
}
