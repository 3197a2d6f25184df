package org.solvencywatch.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.AvroFilingReader;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.avro.Rejection;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ReplayHeader;
import org.solvencywatch.wire.registry.SchemaLookup;

/** Validates rejected records again for {@code replay}. One that is still bad is reported, and not sent. */
public final class RejectionReplayer {
    private static final int MAX_NAMED_PER_REASON = 20;

    /** Takes a record that is now valid, with the headers for its replay. */
    public interface Sender {
        void send(CompanyId company, byte[] value, Header[] headers);
    }

    private final KafkaCluster cluster;
    private final EventReader events;
    private final AvroFilingReader filings;
    private final Predicate<Rejection> wanted;
    private final Terminal terminal;
    private final Clock clock;
    private final Language language;
    private final Map<RejectionReason, Long> stillBad = new EnumMap<>(RejectionReason.class);
    private long passed;

    public RejectionReplayer(
            KafkaCluster cluster,
            SchemaLookup schemas,
            Predicate<Rejection> wanted,
            Terminal terminal,
            Clock clock,
            Language language) {
        this.cluster = cluster;
        this.events = new EventReader(Topic.REJECTED, schemas);
        this.filings = new AvroFilingReader(schemas);
        this.wanted = wanted;
        this.terminal = terminal;
        this.clock = clock;
        this.language = language;
    }

    /** Reads the rejected topic up to its present end, and gives the sender each record that is now valid. */
    public void check(Sender sender) {
        try (CommittedConsumer rejected = new CommittedConsumer(cluster, Topic.REJECTED, true);
                var sources = new SourceHeaderReader(cluster)) {
            while (!rejected.hasCaughtUp()) {
                for (ConsumerRecord<byte[], byte[]> record : rejected.poll()) {
                    if (rejected.wasCommittedAtOpen(record)) {
                        check(record, sources, sender);
                    }
                }
            }
        }
    }

    private void check(ConsumerRecord<byte[], byte[]> record, SourceHeaderReader sources, Sender sender) {
        Text place = Rejection.coordinates(record.topic(), record.partition(), record.offset());
        try {
            Rejection rejection = Rejection.of(events.read(requireNonNullElse(record.value(), new byte[0])));
            place = rejection.coordinates();
            if (wanted.test(rejection)) {
                if (rejection.truncated()) {
                    throw new BadRecordException(
                            RejectionReason.TOO_LARGE,
                            "only the first {} bytes of the value were kept",
                            "збережено лише перші {} байтів запису",
                            FilingLimits.RECORD_BYTES);
                }
                Headers headers = sources.headersOf(rejection);
                byte[] value = rejection.bytes();
                CompanyId company = FilingValidator.validate(filings.read(value, headers), clock.instant())
                        .company();
                sender.send(company, requireNonNull(value), ReplayHeader.addTo(headers, rejection.arrival()));
                passed++;
            }
        } catch (BadRecordException e) {
            if (stillBad.merge(e.reason(), 1L, Long::sum) <= MAX_NAMED_PER_REASON) {
                terminal.log(SafeText.oneLine(
                        Text.of("{}: still {}: {}", "{}: знову відхилено, {}: {}", place, e.reason(), e.text())
                                .in(language)));
            }
        }
    }

    /** Prints the closing count, and returns whether no record is still bad. */
    public boolean printSummary(boolean sent) {
        long left = stillBad.values().stream().mapToLong(Long::longValue).sum();
        String reasons = stillBad.entrySet().stream()
                .map(each -> NumberText.whole(each.getValue()).in(language) + " " + each.getKey())
                .collect(joining(", ", ": ", ""));
        Text done = sent
                ? Text.of("{} sent again", "Надіслано повторно: {}", NumberText.whole(passed))
                : Text.of("{} would be sent again", "Було б надіслано повторно: {}", NumberText.whole(passed));
        terminal.log(Text.of(
                        "{}, {} still refused{}",
                        "{}, знову відхилено {}{}",
                        done,
                        NumberText.whole(left),
                        left == 0 ? "" : reasons)
                .in(language));
        return left == 0;
    }
}
