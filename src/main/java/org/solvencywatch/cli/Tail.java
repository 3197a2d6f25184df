package org.solvencywatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.wire.AssessmentKeys;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.EventReader;
import org.solvencywatch.wire.PlainJson;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicFollower;

/** Prints the committed events of an output topic. */
final class Tail implements AutoCloseable {
    private final Topic topic;
    private final TopicFollower follower;
    private final EventReader reader;
    private final Function<JsonNode, String> text;
    private final Terminal terminal;
    private long unreadable;

    Tail(
            Cluster cluster,
            RegistryClient registry,
            Topic topic,
            boolean fromBeginning,
            Function<JsonNode, String> text,
            Terminal terminal) {
        this.topic = topic;
        this.follower = new TopicFollower(cluster, topic, fromBeginning);
        this.reader = new EventReader(topic, registry);
        this.text = text;
        this.terminal = terminal;
    }

    /** Waits a moment for events, and prints those that come. */
    void printSome() {
        for (ConsumerRecord<byte[], byte[]> record : follower.poll()) {
            try {
                terminal.print(text.apply(event(record)));
            } catch (Refusal e) {
                unreadable++;
                terminal.say(TopicFollower.placeOf(record) + ": " + Excerpt.oneLine(e.getMessage()));
            }
        }
        terminal.flush();
    }

    boolean hasCaughtUp() {
        return follower.hasCaughtUp();
    }

    long unreadable() {
        return unreadable;
    }

    private JsonNode event(ConsumerRecord<byte[], byte[]> record) throws Refusal {
        if (record.value() != null) {
            return PlainJson.of(reader.read(record.value()));
        }
        if (topic != Topic.ASSESSMENTS || record.key() == null) {
            throw new Refusal(Reason.NULL_VALUE, "the record has no value");
        }
        return AssessmentKeys.withdrawal(new String(record.key(), UTF_8));
    }

    @Override
    public void close() {
        follower.close();
    }
}
