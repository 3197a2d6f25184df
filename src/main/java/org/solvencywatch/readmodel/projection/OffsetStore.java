package org.solvencywatch.readmodel.projection;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.wire.Topic;

/** The read model's consumer offsets. They are stored in SQLite, in the same transaction as the rows. */
final class OffsetStore {
    private record Place(String topicId, int partition) {}

    private final Map<Place, Long> stored = new HashMap<>();
    private final Instant followedAt;

    OffsetStore(SqlConnection sql) {
        sql.each(
                "SELECT topic_id, part, next FROM offsets",
                row -> stored.put(new Place(row.getString(1), row.getInt(2)), row.getLong(3)));
        followedAt = sql.first("SELECT followed_at FROM about", row -> Instant.ofEpochMilli(row.getLong(1)))
                .orElseThrow();
    }

    /** Why the stored offsets do not fit these partitions, so that a rebuild is needed; null if they fit. */
    @Nullable
    String conflictWith(SourcePartitions sources, Instant now) {
        Map<Place, Long> ends = new HashMap<>();
        sources.partitions()
                .forEach((partition, source) ->
                        ends.put(new Place(source.topicId(), partition.partition()), source.end()));
        if (!ends.keySet().containsAll(stored.keySet())) {
            return "it was built from other topics";
        }
        if (stored.entrySet().stream().anyMatch(each -> each.getValue() > ends.getOrDefault(each.getKey(), 0L))) {
            return "it holds events that the broker has lost";
        }
        return !stored.isEmpty() && followedAt.plus(Topic.WITHDRAWALS_KEPT).isBefore(now)
                ? "it was last up to date over " + Topic.WITHDRAWALS_KEPT.toDays()
                        + " days ago, and may have missed withdrawals"
                : null;
    }

    Map<TopicPartition, Long> positionsIn(SourcePartitions sources) {
        Map<TopicPartition, Long> positions = new HashMap<>();
        sources.partitions()
                .forEach((partition, source) -> positions.put(
                        partition,
                        Math.max(
                                source.start(),
                                stored.getOrDefault(new Place(source.topicId(), partition.partition()), 0L))));
        return positions;
    }

    static void save(SqlConnection sql, SourcePartitions sources, Map<TopicPartition, Long> positions) {
        positions.forEach((partition, next) -> sql.run(
                "REPLACE INTO offsets VALUES (?, ?, ?)", sources.of(partition).topicId(), partition.partition(), next));
    }

    static void followed(SqlConnection sql, Instant now) {
        sql.run("UPDATE about SET followed_at = ?", now.toEpochMilli());
    }
}
