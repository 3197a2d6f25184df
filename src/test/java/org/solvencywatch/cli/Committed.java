package org.solvencywatch.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.EventReader;
import org.solvencywatch.wire.PlainJson;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicFollower;

/** Follows the committed events of a topic, as a consumer of the service would. */
final class Committed implements AutoCloseable {
    private final TopicFollower follower;
    private final EventReader reader;
    private JsonNode latest = MissingNode.getInstance();

    Committed(Cluster cluster, RegistryClient registry, Topic topic) {
        follower = new TopicFollower(cluster, topic, true);
        reader = new EventReader(topic, registry);
    }

    /** Waits a moment for more. */
    List<JsonNode> poll() throws Refusal {
        List<JsonNode> events = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : follower.poll()) {
            latest = PlainJson.of(reader.read(record.value()));
            events.add(latest);
        }
        return events;
    }

    /** For the totals topic: how many input records it has accounted for, as far as it has been read. */
    long accounted() {
        return latest.valueStream().mapToLong(JsonNode::asLong).sum();
    }

    /** For the totals topic. It fails where the count stands still for long. */
    void awaitAccounted(long records, Running service) throws Refusal, IOException {
        for (Instant moved = Instant.now(); accounted() < records; ) {
            moved = poll().isEmpty() ? moved : Instant.now();
            if (Instant.now().isAfter(moved.plus(Running.PATIENCE))) {
                throw new AssertionError("stuck at " + latest + " of " + records + " records; " + service.err());
            }
        }
    }

    @Override
    public void close() {
        follower.close();
    }
}
