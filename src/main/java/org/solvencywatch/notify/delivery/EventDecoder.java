package org.solvencywatch.notify.delivery;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.SchemaLookup;

/** Decodes the records that a subscription polls. */
final class EventDecoder {

    /** {@code problems} has a line for each record that is no event. */
    record Decoded(List<PublishedEvent> events, List<String> problems) {}

    private final Map<Topic, EventReader> readers = new EnumMap<>(Topic.class);
    private final KafkaCluster cluster;

    EventDecoder(List<Topic> topics, KafkaCluster cluster, SchemaLookup schemas) {
        this.cluster = cluster;
        topics.forEach(topic -> readers.put(topic, new EventReader(topic, schemas)));
    }

    /** Throws UnavailableException where the registry cannot answer. */
    Decoded decode(ConsumerRecords<byte[], byte[]> records) {
        Decoded decoded = new Decoded(new ArrayList<>(), new ArrayList<>());
        readers.forEach((topic, reader) -> {
            for (ConsumerRecord<byte[], byte[]> record : records.records(cluster.name(topic))) {
                try {
                    decoded.events()
                            .add(PublishedEvent.of(
                                    topic, record, reader.read(requireNonNullElse(record.value(), new byte[0]))));
                } catch (BadRecordException | IllegalArgumentException e) {
                    decoded.problems().add(CommittedConsumer.coordinatesOf(record) + ": " + e.getMessage());
                }
            }
        });
        return decoded;
    }
}
