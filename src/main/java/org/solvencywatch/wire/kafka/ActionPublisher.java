package org.solvencywatch.wire.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.ActionEvents;
import org.solvencywatch.wire.avro.AvroEvent;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.registry.RegistryClient;

/** Sends the desk's actions to Kafka. It connects at the first, so a console that only reads needs no right to write. */
public final class ActionPublisher implements AutoCloseable {
    private final KafkaCluster cluster;
    private final RegistryClient registry;
    private @Nullable KafkaProducer<byte[], byte[]> producer;
    private volatile @Nullable EventWriter writer;

    public ActionPublisher(KafkaCluster cluster, RegistryClient registry) {
        this.cluster = cluster;
        this.registry = registry;
    }

    /** Registers the schema, once. */
    public EventWriter writer() {
        EventWriter known = writer;
        if (known == null) {
            known = new EventWriter(registry.register(cluster.subject(Topic.ACTIONS), Topic.ACTIONS.schema()));
            writer = known;
        }
        return known;
    }

    /** Returns once Kafka has acknowledged them all, with the offset after the last in each partition. Thread-safe. */
    public Map<TopicPartition, Long> send(List<DeskAction> actions) {
        EventWriter encoder = writer();
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        try {
            for (DeskAction action : actions) {
                byte[] key = ActionEvents.keyOf(action.change()).getBytes(UTF_8);
                for (AvroEvent event : ActionEvents.of(action)) {
                    var result = producer()
                            .send(new ProducerRecord<>(cluster.name(Topic.ACTIONS), key, encoder.write(event)));
                    // With no broker in reach, each further send would wait out its own time limit.
                    if (result.isDone()) {
                        cluster.await(result);
                    }
                    sent.add(result);
                }
            }
        } catch (KafkaException e) {
            // A producer that has failed in this way takes nothing more.
            close();
            throw cluster.unavailable(e);
        }
        Map<TopicPartition, Long> ends = new HashMap<>();
        for (Future<RecordMetadata> result : sent) {
            RecordMetadata place = cluster.await(result);
            ends.merge(new TopicPartition(place.topic(), place.partition()), place.offset() + 1, Math::max);
        }
        return ends;
    }

    private synchronized KafkaProducer<byte[], byte[]> producer() {
        if (producer == null) {
            producer = cluster.producer();
        }
        return producer;
    }

    @Override
    public synchronized void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }
}
