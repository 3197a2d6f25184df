package org.solvencywatch.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.kafka.AssessmentKeys;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** Prints the committed events of an output topic. */
public final class TopicPrinter implements AutoCloseable {
    private final Topic topic;
    private final CommittedConsumer consumer;
    private final EventReader reader;
    private final Function<JsonNode, String> text;
    private final Terminal terminal;
    private long unreadable;

    public TopicPrinter(
            KafkaCluster cluster,
            RegistryClient registry,
            Topic topic,
            boolean fromBeginning,
            Function<JsonNode, String> text,
            Terminal terminal) {
        this.topic = topic;
        this.consumer = new CommittedConsumer(cluster, topic, fromBeginning);
        this.reader = new EventReader(topic, registry.lookup(cluster::subject));
        this.text = text;
        this.terminal = terminal;
    }

    /** Waits a moment for events, and prints those that come. */
    public void printSome() {
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll()) {
            try {
                terminal.print(text.apply(event(record)));
            } catch (BadRecordException e) {
                unreadable++;
                terminal.log(CommittedConsumer.coordinatesOf(record) + ": " + SafeText.oneLine(e.getMessage()));
            }
        }
        terminal.flush();
    }

    public boolean hasCaughtUp() {
        return consumer.hasCaughtUp();
    }

    public long unreadable() {
        return unreadable;
    }

    private JsonNode event(ConsumerRecord<byte[], byte[]> record) throws BadRecordException {
        if (record.value() != null) {
            return reader.json(record.value());
        }
        if (topic != Topic.ASSESSMENTS || record.key() == null) {
            throw new BadRecordException(
                    RejectionReason.NULL_VALUE, "the record has no value", "запис не має значення");
        }
        return AssessmentKeys.withdrawal(new String(record.key(), UTF_8));
    }

    @Override
    public void close() {
        consumer.close();
    }
}
