package org.solvencywatch.view;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.wire.Topic;

/** Where the read model is in each partition. It is written in the transaction that holds the rows up to there. */
final class Bookmarks {
    private record Place(String topicId, int partition) {}

    private final Map<Place, Long> stored = new HashMap<>();
    private final Instant followedAt;

    Bookmarks(Sql sql) {
        sql.each(
                "SELECT topic_id, part, next FROM offsets",
                row -> stored.put(new Place(row.getString(1), row.getInt(2)), row.getLong(3)));
        followedAt = sql.first("SELECT followed_at FROM about", row -> Instant.ofEpochMilli(row.getLong(1)))
                .orElseThrow();
    }

    /** Why the rows are not those of these topics; null where the reading can go on. */
    @Nullable
    String conflictWith(Sources sources, Instant now) {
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

    Map<TopicPartition, Long> positionsIn(Sources sources) {
        Map<TopicPartition, Long> positions = new HashMap<>();
        sources.partitions()
                .forEach((partition, source) -> positions.put(
                        partition,
                        Math.max(
                                source.start(),
                                stored.getOrDefault(new Place(source.topicId(), partition.partition()), 0L))));
        return positions;
    }

    static void save(Sql sql, Sources sources, Map<TopicPartition, Long> positions) {
        positions.forEach((partition, next) -> sql.run(
                "REPLACE INTO offsets VALUES (?, ?, ?)", sources.of(partition).topicId(), partition.partition(), next));
    }

    static void followed(Sql sql, Instant now) {
        sql.run("UPDATE about SET followed_at = ?", now.toEpochMilli());
    }
}
