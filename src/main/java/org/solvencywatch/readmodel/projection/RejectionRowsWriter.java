package org.solvencywatch.readmodel.projection;

import java.time.Instant;
import java.util.Objects;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.wire.Topic;

/** Writes the rows of rejections. */
final class RejectionRowsWriter {
    private static final int KEY_LENGTH = 100;

    private RejectionRowsWriter() {}

    static void add(SqlConnection sql, @Nullable String key, GenericRecord event) {
        sql.insert(
                "rejections",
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
    static void dropOld(SqlConnection sql, Instant now) {
        sql.run(
                "DELETE FROM rejections WHERE at < ?",
                now.minus(Topic.REJECTIONS_KEPT).toEpochMilli());
    }
}
