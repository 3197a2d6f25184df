package org.solvencywatch.notify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.config.NotifyConfig;
import org.solvencywatch.notify.config.NotifyFileException;
import org.solvencywatch.notify.config.NotifyFileReader;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.notify.digest.Digest;
import org.solvencywatch.notify.digest.DigestComposer;
import org.solvencywatch.notify.digest.DigestMessage;
import org.solvencywatch.notify.event.EventSelection;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.notify.sender.DigestSender;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.SampleEvents;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.Topic;

/** Made-up events, digests and notifications files. */
public final class NotifySamples {

    public static final String CONSOLE = "https://watch.example.org";
    public static final EventSelection ALL_ALERTS = new EventSelection(List.of(Topic.ALERTS), null, List.of(), 0);

    /** Tries a mail header, HTML, Slack's markup and Telegram's. */
    public static final String HOSTILE =
            "😀 <!channel> <b>*x*</b> @here /start [a](http://t.example)\r\nBcc: other@example.org\u202e";

    private static final GenericRecord ALERT = AvroValues.decoded(SampleEvents.event(Topic.ALERTS));
    private static final GenericRecord WARNING = AvroValues.decoded(SampleEvents.event(Topic.WARNINGS));

    private NotifySamples() {}

    /** Signs of supercritical insolvency in 2025Q4, in sector K. {@code fields} are names and values in turn. */
    public static PublishedEvent alert(int number, double priority, Object... fields) {
        return event(Topic.ALERTS, ALERT, number, priority, fields);
    }

    public static PublishedEvent warning(int number, double priority) {
        return event(Topic.WARNINGS, WARNING, number, priority);
    }

    public static String code(int number) {
        return Integer.toString(99_000_000 + number);
    }

    private static PublishedEvent event(
            Topic topic, GenericRecord sample, int number, double priority, Object... fields) {
        GenericRecord event = GenericData.get().deepCopy(topic.schema(), sample);
        event.put("company_id", code(number));
        event.put("company_name", "ТОВ «Верба-" + number + "»");
        ((GenericRecord) event.get("priority")).put("probability_12m", priority);
        for (int i = 0; i < fields.length; i += 2) {
            Schema type = topic.schema().getField((String) fields[i]).schema();
            event.put(
                    (String) fields[i],
                    type.getType() == Schema.Type.ENUM
                            ? new GenericData.EnumSymbol(type, fields[i + 1])
                            : fields[i + 1]);
        }
        return PublishedEvent.of(
                topic,
                new ConsumerRecord<>(
                        topic.suffix(),
                        number % 2,
                        number,
                        TestFiling.NOW.toEpochMilli() + 250,
                        TimestampType.CREATE_TIME,
                        0,
                        0,
                        null,
                        null,
                        new RecordHeaders(),
                        Optional.empty()),
                event);
    }

    public static Digest digestOf(List<PublishedEvent> events) {
        Digest digest = new Digest(events.get(0));
        events.stream().skip(1).forEach(digest::add);
        return digest;
    }

    /** A dozen companies, each with this text as its name, its assignee and its note. */
    public static DigestMessage messageWith(String text) {
        StubDesk desk = new StubDesk();
        List<PublishedEvent> events = IntStream.range(0, 12)
                .mapToObj(number -> alert(number, 0.01, "company_name", text))
                .toList();
        for (PublishedEvent event : events) {
            desk.assignees.put(event.company(), text);
            desk.notes.put(event.company(), text);
        }
        return new DigestComposer(ALL_ALERTS, Language.UK, CONSOLE, desk).compose(digestOf(events));
    }

    public static NotifyConfig config(Path folder, String yaml) throws IOException, NotifyFileException {
        return new NotifyFileReader(name -> null, secret -> {}, Language.EN, Clock.systemUTC())
                .read(Files.writeString(folder.resolve("notify.yml"), yaml));
    }

    /** The one subscription to a destination, given as YAML on one line. */
    public static Subscription subscriptionTo(Path folder, String destination) throws IOException, NotifyFileException {
        return config(folder, "destinations: {risk: " + destination + "}\nsubscriptions: [{to: risk, wait: 1s}]")
                .subscriptions()
                .get(0);
    }

    public static DigestSender digestSender(Path folder, String destination) throws IOException, NotifyFileException {
        return (DigestSender) subscriptionTo(folder, destination).destination().sender();
    }
}
