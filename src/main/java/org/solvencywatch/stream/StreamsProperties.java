package org.solvencywatch.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.apache.kafka.streams.StreamsConfig;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;

/** The Kafka Streams configuration: the service's defaults, overridden by the operator's properties. */
public final class StreamsProperties {
    private static final List<String> INSTANCE_KEYS =
            List.of("main.consumer.group.instance.id", "consumer.group.instance.id", "group.instance.id");

    private StreamsProperties() {}

    /** The operator's {@code group.instance.id} if there is one, else {@code own}. */
    static String instanceId(KafkaCluster cluster, String own) {
        return INSTANCE_KEYS.stream()
                .map(cluster.properties()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(own);
    }

    public static Properties of(
            KafkaCluster cluster, int threads, Path stateDir, String memberName, RocksDbMemory memory) {
        Properties streams = new Properties();
        streams.putAll(memory.properties());
        streams.put("application.id", ProcessingGroup.idOf(cluster));
        streams.put("processing.guarantee", StreamsConfig.EXACTLY_ONCE_V2);
        streams.put("num.stream.threads", Integer.toString(threads));
        streams.put("state.dir", stateDir.toString());
        // This applies under a backlog. Otherwise EarlyCommitter commits sooner, which needs short polls.
        streams.put("commit.interval.ms", "300");
        streams.put("poll.ms", "15");
        streams.put("session.timeout.ms", "15000");
        // Restoring ends with a fetch that finds nothing, and start-up waits for it.
        streams.put("restore.consumer.fetch.max.wait.ms", "50");
        streams.put("batch.size", Integer.toString(256 * 1024));
        streams.put("compression.type", "lz4");
        // An instance that rebuilt its state gets its partitions back at a probing rebalance. Kafka allows no shorter
        // interval.
        streams.put("probing.rebalance.interval.ms", "60000");
        streams.putAll(cluster.properties());
        INSTANCE_KEYS.forEach(streams::remove);
        // A static member rejoins at once after a restart, without waiting for its old session to time out.
        streams.put("group.instance.id", memberName);
        streams.put("bootstrap.servers", cluster.bootstrapServers());
        return streams;
    }
}
