package org.solvencywatch.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.apache.kafka.streams.StreamsConfig;
import org.solvencywatch.wire.Cluster;

/** The properties that Kafka Streams runs with: ours, then the operator's over them. */
final class StreamSettings {
    private static final List<String> INSTANCE_KEYS =
            List.of("main.consumer.group.instance.id", "consumer.group.instance.id", "group.instance.id");

    private StreamSettings() {}

    /** The operator's name for this instance, else its own. */
    static String instanceId(Cluster cluster, String own) {
        return INSTANCE_KEYS.stream()
                .map(cluster.properties()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(own);
    }

    static String applicationId(Cluster cluster) {
        return cluster.properties().getOrDefault(StreamsConfig.APPLICATION_ID_CONFIG, cluster.prefix() + "-watch");
    }

    static Properties of(Cluster cluster, int partitions, Path stateDir, String memberName, StateMemory memory) {
        Properties streams = new Properties();
        streams.putAll(memory.properties());
        streams.put("application.id", applicationId(cluster));
        streams.put("processing.guarantee", StreamsConfig.EXACTLY_ONCE_V2);
        streams.put(
                "num.stream.threads",
                Integer.toString(Math.min(Runtime.getRuntime().availableProcessors(), partitions)));
        streams.put("state.dir", stateDir.toString());
        // For a backlog. Otherwise the processors ask for commits sooner, and a thread must not sleep through that.
        streams.put("commit.interval.ms", "300");
        streams.put("poll.ms", "15");
        streams.put("session.timeout.ms", "15000");
        // Restoring ends with a fetch that finds nothing, and start-up waits for it.
        streams.put("restore.consumer.fetch.max.wait.ms", "50");
        streams.put("batch.size", Integer.toString(256 * 1024));
        streams.put("compression.type", "lz4");
        streams.putAll(cluster.properties());
        INSTANCE_KEYS.forEach(streams::remove);
        // A static member takes its old place at once after a restart, instead of waiting out its own session.
        streams.put("group.instance.id", memberName);
        streams.put("bootstrap.servers", cluster.bootstrapServers());
        return streams;
    }
}
