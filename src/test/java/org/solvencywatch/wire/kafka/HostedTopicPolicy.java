package org.solvencywatch.wire.kafka;

import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;

/** Refuses settings as hosted clusters do. The start of a topic's name chooses whose rules apply. */
public final class HostedTopicPolicy implements CreateTopicPolicy {
    public static final Map<String, String> BROKER_PROPERTIES =
            Map.of("create.topic.policy.class.name", HostedTopicPolicy.class.getName());

    /** What MSK Serverless documents as editable. */
    private static final Set<String> SERVERLESS = Set.of(
            "cleanup.policy",
            "compression.type",
            "max.message.bytes",
            "message.timestamp.type",
            "retention.bytes",
            "retention.ms");

    @Override
    public void validate(RequestMetadata request) {
        String rules = request.topic().replaceFirst("[.-].*", "");
        request.configs().forEach((key, value) -> {
            boolean refusedByCloud = key.equals("compression.type")
                    || (key.equals("segment.bytes") && Long.parseLong(value) < 52_428_800);
            boolean refused = switch (rules) {
                case "cloud" -> refusedByCloud;
                case "serverless" -> !SERVERLESS.contains(key);
                case "strictest" -> refusedByCloud || !SERVERLESS.contains(key);
                case "finite" -> key.equals("retention.ms") && value.equals("-1");
                case "uncompacted" -> value.equals("compact");
                default -> false;
            };
            if (refused) {
                throw new PolicyViolationException("not on this cluster");
            }
        });
    }

    @Override
    public void configure(Map<String, ?> configs) {}

    @Override
    public void close() {}
}
