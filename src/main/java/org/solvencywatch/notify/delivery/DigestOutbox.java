package org.solvencywatch.notify.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.notify.digest.Digest;
import org.solvencywatch.notify.digest.DigestComposer;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.notify.sender.DeliveryException;
import org.solvencywatch.notify.sender.DigestSender;

/** Gathers events into one digest. It goes on gathering while the destination is down, and during a bulk load. */
final class DigestOutbox implements Outbox {

    /** A bulk load is under way while so many events, selected or not, were read within {@link #BULK_WINDOW}. */
    static final int BULK_EVENTS = 20;

    static final Duration BULK_WINDOW = Duration.ofSeconds(5);

    /** The longest that a bulk load or a backlog holds a digest back. */
    static final Duration LONGEST_HOLD = Duration.ofMinutes(5);

    private final Deque<Instant> latestReads = new ArrayDeque<>();
    private final Map<TopicPartition, Long> firstOffsets = new HashMap<>();
    private final Duration gatherFor;
    private final DigestComposer composer;
    private final DigestSender sender;
    private final Clock clock;
    private @Nullable Digest digest;
    private Instant lastSentAt = Instant.EPOCH;
    private Instant dueAt = Instant.EPOCH;
    private Instant holdUntil = Instant.EPOCH;

    DigestOutbox(Duration gatherFor, DigestComposer composer, DigestSender sender, Clock clock) {
        this.gatherFor = gatherFor;
        this.composer = composer;
        this.sender = sender;
        this.clock = clock;
    }

    @Override
    public void add(List<PublishedEvent> selected, int read, Instant now) {
        latestReads.addAll(Collections.nCopies(Math.min(read, BULK_EVENTS), now));
        while (latestReads.size() > BULK_EVENTS) {
            latestReads.removeFirst();
        }
        for (PublishedEvent event : selected) {
            firstOffsets.putIfAbsent(event.partition(), event.offset());
            if (digest == null) {
                digest = new Digest(event);
                // Counted from when the event was published, so that restarts cannot put a digest off for ever.
                Instant start = Collections.min(List.of(event.publishedAt(), now));
                dueAt = Collections.max(List.of(start, lastSentAt)).plus(gatherFor);
                holdUntil = Collections.max(List.of(dueAt, now)).plus(LONGEST_HOLD);
            } else {
                digest.add(event);
            }
        }
    }

    @Override
    public boolean isFull() {
        return false;
    }

    @Override
    public boolean isDue(Instant now, boolean caughtUp) {
        boolean bulkLoad = latestReads.size() == BULK_EVENTS
                && now.isBefore(latestReads.element().plus(BULK_WINDOW));
        return digest != null && !now.isBefore(caughtUp && !bulkLoad ? dueAt : holdUntil);
    }

    @Override
    public Receipt send() throws DeliveryException, InterruptedException {
        Digest gathered = requireNonNull(digest);
        Optional<String> leftOut = sender.send(composer.compose(gathered));
        lastSentAt = clock.instant();
        clear();
        return new Receipt(gathered.events(), leftOut.orElse(null));
    }

    @Override
    public Map<TopicPartition, Long> firstOffsets() {
        return Map.copyOf(firstOffsets);
    }

    @Override
    public @Nullable Instant oldest() {
        return digest == null ? null : digest.since();
    }

    @Override
    public void clear() {
        digest = null;
        firstOffsets.clear();
    }
}
