package org.solvencywatch.wire.kafka;

import java.util.Locale;
import java.util.Map;

/**
 * The topics that Kafka Streams keeps under the application id. The service creates them, because Streams would insist
 * on settings that some clusters refuse.
 */
public enum InternalTopic {
    HISTORY_CHANGELOG,
    BY_COMPANY_REPARTITION,
    SECTORS_CHANGELOG,
    BY_SECTION_REPARTITION;

    public String nameIn(KafkaCluster cluster) {
        return ProcessingGroup.idOf(cluster) + "-" + suffix();
    }

    /** The name without the application id. */
    public String suffix() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The same as Kafka Streams would ask for. */
    Map<String, String> settings() {
        return switch (this) {
            case HISTORY_CHANGELOG, SECTORS_CHANGELOG ->
                Map.of("cleanup.policy", "compact", "message.timestamp.type", "CreateTime");
            case BY_COMPANY_REPARTITION, BY_SECTION_REPARTITION ->
                Map.of(
                        "cleanup.policy",
                        "delete",
                        "retention.ms",
                        "-1",
                        "segment.bytes",
                        TopicFallbacks.SEGMENT_BYTES,
                        "message.timestamp.type",
                        "CreateTime");
        };
    }
}
