package org.solvencywatch.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** Follows the committed events of a topic, as a consumer of the service would. */
public final class CommittedEvents implements AutoCloseable {
    private final CommittedConsumer consumer;
    private final EventReader reader;
    private JsonNode latest = MissingNode.getInstance();

    public CommittedEvents(KafkaCluster cluster, RegistryClient registry, Topic topic) {
        consumer = new CommittedConsumer(cluster, topic, true);
        reader = new EventReader(topic, registry.lookup(cluster::subject));
    }

    /** Waits a moment for more. */
    public List<JsonNode> poll() throws BadRecordException {
        List<JsonNode> events = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll()) {
            latest = reader.json(record.value());
            events.add(latest);
        }
        return events;
    }

    /** For the totals topic: how many input records it has accounted for, as far as it has been read. */
    public long accounted() {
        return latest.valueStream().mapToLong(JsonNode::asLong).sum();
    }

    /** For the totals topic. It fails where the count stands still for long. */
    public void awaitAccounted(long records, JarProcess service) throws BadRecordException, IOException {
        for (Instant moved = Instant.now(); accounted() < records; ) {
            moved = poll().isEmpty() ? moved : Instant.now();
            if (Instant.now().isAfter(moved.plus(JarProcess.PATIENCE))) {
                throw new AssertionError("stuck at " + latest + " of " + records + " records; " + service.err());
            }
        }
    }

    @Override
    public void close() {
        consumer.close();
    }
}
