package org.solvencywatch.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Limits;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.EventReader;
import org.solvencywatch.wire.FilingReader;
import org.solvencywatch.wire.Rejection;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicFollower;

/** Puts rejected records through the checks again. One that would only be rejected once more is named, and not sent. */
final class Replay {
    private static final int NAMED_OF_A_REASON = 20;

    private final Cluster cluster;
    private final EventReader events;
    private final FilingReader filings;
    private final Predicate<Rejection> wanted;
    private final Terminal terminal;
    private final Map<Reason, Long> unmended = new EnumMap<>(Reason.class);
    private long mended;

    Replay(Cluster cluster, Schemas schemas, Predicate<Rejection> wanted, Terminal terminal) {
        this.cluster = cluster;
        this.events = new EventReader(Topic.REJECTED, schemas);
        this.filings = new FilingReader(schemas);
        this.wanted = wanted;
        this.terminal = terminal;
    }

    /** Reads the rejected topic up to its present end, and hands over each record that now passes. */
    void check(BiConsumer<CompanyId, Rejection> send) {
        try (TopicFollower rejected = new TopicFollower(cluster, Topic.REJECTED, true)) {
            while (!rejected.hasCaughtUp()) {
                for (ConsumerRecord<byte[], byte[]> record : rejected.poll()) {
                    if (rejected.wasThereAtOpening(record)) {
                        check(record, send);
                    }
                }
            }
        }
    }

    private void check(ConsumerRecord<byte[], byte[]> record, BiConsumer<CompanyId, Rejection> send) {
        String place = TopicFollower.placeOf(record);
        try {
            Rejection rejection = Rejection.of(events.read(requireNonNullElse(record.value(), new byte[0])));
            place = rejection.topic() + " partition " + rejection.partition() + " offset " + rejection.offset();
            if (wanted.test(rejection)) {
                if (rejection.truncated()) {
                    throw new Refusal(
                            Reason.TOO_LARGE,
                            "only the first " + Limits.RECORD_BYTES + " bytes of the value were kept");
                }
                send.accept(
                        Admission.admit(filings.read(rejection.bytes()), Instant.now())
                                .company(),
                        rejection);
                mended++;
            }
        } catch (Refusal e) {
            if (unmended.merge(e.reason(), 1L, Long::sum) <= NAMED_OF_A_REASON) {
                terminal.say(Excerpt.oneLine(place + ": still " + e.reason() + ": " + e.getMessage()));
            }
        }
    }

    /** Prints the closing count, and returns the exit code. */
    int close(String done) {
        long left = unmended.values().stream().mapToLong(Long::longValue).sum();
        String reasons = unmended.entrySet().stream()
                .map(each -> Numbers.count(each.getValue()) + " " + each.getKey())
                .collect(joining(", ", ": ", ""));
        terminal.say(Numbers.count(mended) + " " + done + ", " + Numbers.count(left) + " still refused"
                + (left == 0 ? "" : reasons));
        return left == 0 ? Exit.OK : Exit.SOME_REFUSED;
    }
}
