package org.solvencywatch.readmodel.projection;

import java.time.Instant;
import java.util.List;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistTable;
import org.solvencywatch.wire.Topic;

/** Writes the rows of alerts, warnings and rejections. */
final class EventRowsWriter {
    private static final int KEY_LENGTH = 100;

    private EventRowsWriter() {}

    static void addAlert(SqlConnection sql, long at, GenericRecord event, byte[] packed) {
        sql.run(
                "INSERT INTO alerts VALUES (?, ?, ?, ?, ?, ?)",
                at,
                company(event).value(),
                event.get("sequence"),
                event.get("kind").toString(),
                event.get("level").toString(),
                packed);
    }

    static void addWarning(SqlConnection sql, long at, GenericRecord event, byte[] packed) {
        CompanyId company = company(event);
        sql.run("INSERT INTO warnings VALUES (?, ?, ?, ?)", at, company.value(), event.get("sequence"), packed);
        WatchlistTable.raise(
                sql,
                company,
                ((List<?>) event.get("active")).stream().map(Object::toString).toList());
    }

    static void addRejection(SqlConnection sql, @Nullable String key, GenericRecord event) {
        sql.run(
                "INSERT INTO rejections VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                event.get("rejected_at"),
                event.get("reason").toString(),
                event.get("message").toString(),
                key == null ? null : SafeText.oneLine(SafeText.cut(key, KEY_LENGTH)),
                event.get("source_topic").toString(),
                event.get("source_partition"),
                event.get("source_offset"),
                event.get("rules_version").toString());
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
