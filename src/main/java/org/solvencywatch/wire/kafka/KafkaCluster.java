package org.solvencywatch.wire.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerPartitionAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

/** How to reach a Kafka cluster and name its topics. A property can have a prefix such as {@code producer.}. */
public record KafkaCluster(
        String bootstrapServers, String prefix, Map<String, String> properties, TopicOverrides topicOverrides) {
    public static final Duration TIMEOUT = Duration.ofSeconds(8);

    public KafkaCluster {
        properties = Map.copyOf(properties);
    }

    public KafkaCluster(String bootstrapServers, String prefix, Map<String, String> properties) {
        this(bootstrapServers, prefix, properties, TopicOverrides.NONE);
    }

    /** Without the properties, which can hold secrets. */
    @Override
    public String toString() {
        return bootstrapServers;
    }

    public String name(Topic topic) {
        return prefix + "." + topic.suffix();
    }

    public String subject(Topic topic) {
        return name(topic) + "-value";
    }

    public Admin admin() {
        int timeout = (int) TIMEOUT.toMillis();
        return Admin.create(config("admin.", Map.of("default.api.timeout.ms", timeout, "request.timeout.ms", timeout)));
    }

    public KafkaProducer<byte[], byte[]> producer() {
        Map<String, Object> config = config(
                "producer.",
                Map.of(
                        "batch.size",
                        256 * 1024,
                        "linger.ms",
                        10,
                        "compression.type",
                        "lz4",
                        "max.block.ms",
                        30_000,
                        "request.timeout.ms",
                        15_000,
                        "delivery.timeout.ms",
                        30_000));
        return new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A read_committed consumer that joins no group and commits no offsets. */
    KafkaConsumer<byte[], byte[]> consumer() {
        return consumer("earliest");
    }

    /** The same, with the given {@code auto.offset.reset}. */
    public KafkaConsumer<byte[], byte[]> consumer(String reset) {
        return consumer(reset, Map.of(), Map.of());
    }

    /** For looking at a few records here and there: a fetch that waits at the end would hold up the next seek. */
    public KafkaConsumer<byte[], byte[]> sparseConsumer() {
        return consumer("earliest", Map.of("fetch.max.wait.ms", 20), Map.of());
    }

    /** A read_committed consumer in a group, whose caller commits its offsets. The properties beat {@code defaults}. */
    public KafkaConsumer<byte[], byte[]> groupConsumer(
            String group, Class<? extends ConsumerPartitionAssignor> assignor, Map<String, Object> defaults) {
        return consumer(
                "earliest",
                defaults,
                Map.of(
                        "group.id",
                        group,
                        "group.protocol",
                        "classic",
                        "partition.assignment.strategy",
                        assignor.getName()));
    }

    private KafkaConsumer<byte[], byte[]> consumer(
            String reset, Map<String, Object> defaults, Map<String, Object> group) {
        Map<String, Object> config = config("consumer.", defaults);
        config.putIfAbsent("default.api.timeout.ms", (int) TIMEOUT.toMillis());
        config.keySet().removeIf(key -> key.startsWith("group."));
        config.putAll(group);
        config.put("isolation.level", "read_committed");
        config.put("enable.auto.commit", false);
        config.put("auto.offset.reset", reset);
        config.put("allow.auto.create.topics", false);
        return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    public UnavailableException noSuchTopic(Topic topic) {
        return new UnavailableException("there is no topic " + name(topic) + " at " + bootstrapServers
                + "; the service creates it when it starts");
    }

    UnavailableException unavailable(Throwable cause) {
        Throwable failure = cause instanceof ExecutionException && cause.getCause() != null ? cause.getCause() : cause;
        return failure instanceof org.apache.kafka.common.errors.TimeoutException
                ? UnavailableException.timedOut(
                        "no answer from Kafka at " + bootstrapServers
                                + "; is it running, and are the security settings right?",
                        failure)
                : new UnavailableException("Kafka at " + bootstrapServers, failure);
    }

    /** Waits for the answer to an admin request. */
    public <T> T await(Future<T> request) {
        try {
            return request.get();
        } catch (ExecutionException e) {
            throw unavailable(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable(e);
        }
    }

    /** The offsets of the partitions as a read_committed consumer sees them. */
    public Map<TopicPartition, Long> readCommittedOffsets(
            Admin admin, Set<TopicPartition> partitions, OffsetSpec which, Duration limit) {
        return offsets(admin, partitions, which, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs((int)
                        limit.toMillis()));
    }

    public Map<TopicPartition, Long> offsets(
            Admin admin, Set<TopicPartition> partitions, OffsetSpec which, ListOffsetsOptions options) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(admin.listOffsets(partitions.stream().collect(Collectors.toMap(each -> each, each -> which)), options)
                        .all())
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    private Map<String, Object> config(String client, Map<String, Object> defaults) {
        Map<String, Object> config = new HashMap<>(defaults);
        config.putAll(properties);
        properties.forEach((key, value) -> {
            if (key.startsWith(client)) {
                config.put(key.substring(client.length()), value);
            }
        });
        config.put("bootstrap.servers", bootstrapServers);
        return config;
    }
}
