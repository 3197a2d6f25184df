package org.solvencywatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.report.EventText;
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
    private final Format format;
    private final Terminal terminal;
    private long unreadable;

    Tail(
            Cluster cluster,
            RegistryClient registry,
            Topic topic,
            boolean fromBeginning,
            Format format,
            Terminal terminal) {
        this.topic = topic;
        this.follower = new TopicFollower(cluster, topic, fromBeginning);
        this.reader = new EventReader(topic, registry);
        this.format = format;
        this.terminal = terminal;
    }

    /** Waits a moment for events, and prints those that come. */
    void printSome() {
        for (ConsumerRecord<byte[], byte[]> record : follower.poll()) {
            try {
                JsonNode event = event(record);
                terminal.print(format == Format.JSONL ? PlainJson.line(event) : text(event));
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

    private String text(JsonNode event) {
        return switch (topic) {
            case ALERTS -> EventText.alert(event);
            case WARNINGS -> EventText.warning(event);
            case ASSESSMENTS -> EventText.assessment(event);
            case SECTORS -> EventText.sector(event);
            case REJECTED -> EventText.rejection(event);
            case FILINGS -> PlainJson.line(event);
        };
    }

    @Override
    public void close() {
        follower.close();
    }
}
