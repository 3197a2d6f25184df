package org.solvencywatch.notify.delivery;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.DeskLookup;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.notify.digest.DigestComposer;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.notify.sender.DeliveryException;
import org.solvencywatch.notify.sender.DigestSender;
import org.solvencywatch.notify.sender.Sender;
import org.solvencywatch.notify.sender.WebhookSender;

/** A subscription's events that have been read and not yet delivered. */
interface Outbox {

    /** A message that the destination took. {@code problem} says why some of its recipients were left out. */
    record Receipt(long events, @Nullable String problem) {}

    static Outbox of(Subscription subscription, String consoleUrl, DeskLookup desk, Clock clock) {
        Sender sender = subscription.destination().sender();
        if (sender instanceof WebhookSender webhook) {
            return new WebhookOutbox(subscription, webhook);
        }
        var composer = new DigestComposer(subscription.selection(), subscription.language(), consoleUrl, desk);
        return new DigestOutbox(subscription.gatherFor(), composer, (DigestSender) sender, clock);
    }

    /** {@code read} counts the events that these were selected from. */
    void add(List<PublishedEvent> selected, int read, Instant now);

    /** Whether reading has to pause until something is delivered. */
    boolean isFull();

    /** {@code caughtUp} says whether the topics have been read to their ends. */
    boolean isDue(Instant now, boolean caughtUp);

    /** Sends one message. What it held leaves the outbox, unless this throws. */
    Receipt send() throws DeliveryException, InterruptedException;

    /** The offset of the first undelivered event in each partition that has one. */
    Map<TopicPartition, Long> firstOffsets();

    /** When the oldest undelivered event was published; null if there is none. */
    @Nullable
    Instant oldest();

    /** Forgets the events, which will be read again. */
    void clear();
}
