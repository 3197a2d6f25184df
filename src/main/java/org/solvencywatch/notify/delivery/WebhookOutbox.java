package org.solvencywatch.notify.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.notify.config.Subscription;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.notify.sender.DeliveryException;
import org.solvencywatch.notify.sender.WebhookSender;

/** Queues events for a webhook, and sends them in order. A batch that failed is sent again unchanged. */
final class WebhookOutbox implements Outbox {

    static final int MAX_EVENTS = 100;
    static final int MAX_BYTES = 256 * 1024;

    private record QueuedEvent(
            TopicPartition partition, long offset, Instant publishedAt, Instant dueAt, String json) {}

    private final List<QueuedEvent> queue = new ArrayList<>();
    private final Subscription subscription;
    private final WebhookSender sender;
    private int byteLimit = MAX_BYTES;

    /** How many events the batch in progress has; zero between batches. */
    private int batchSize;

    WebhookOutbox(Subscription subscription, WebhookSender sender) {
        this.subscription = subscription;
        this.sender = sender;
    }

    @Override
    public void add(List<PublishedEvent> selected, int read, Instant now) {
        for (PublishedEvent event : selected) {
            Instant dueAt = Collections.min(List.of(event.publishedAt(), now)).plus(subscription.gatherFor());
            queue.add(new QueuedEvent(
                    event.partition(),
                    event.offset(),
                    event.publishedAt(),
                    dueAt,
                    event.json().toString()));
        }
    }

    @Override
    public boolean isFull() {
        return queue.size() >= MAX_EVENTS;
    }

    @Override
    public boolean isDue(Instant now, boolean caughtUp) {
        return batchSize > 0
                || isFull()
                || (!queue.isEmpty() && !now.isBefore(queue.get(0).dueAt()));
    }

    @Override
    public Receipt send() throws DeliveryException, InterruptedException {
        if (batchSize == 0) {
            batchSize = eventsThatFit();
        }
        List<QueuedEvent> batch = queue.subList(0, batchSize);
        try {
            sender.send(subscription.id(), batch.stream().map(QueuedEvent::json).toList());
        } catch (DeliveryException e) {
            if (e.isTooLarge() && batchSize > 1) {
                byteLimit = batch.stream().mapToInt(WebhookOutbox::bytesOf).sum() / 2;
                batchSize = 0;
            }
            throw e;
        }
        Receipt receipt = new Receipt(batchSize, null);
        batch.clear();
        batchSize = 0;
        return receipt;
    }

    /** At least one, however large it is. */
    private int eventsThatFit() {
        int count = 1;
        int bytes = bytesOf(queue.get(0));
        while (count < Math.min(queue.size(), MAX_EVENTS)) {
            bytes += bytesOf(queue.get(count));
            if (bytes > byteLimit) {
                break;
            }
            count++;
        }
        return count;
    }

    private static int bytesOf(QueuedEvent event) {
        return event.json().getBytes(UTF_8).length;
    }

    @Override
    public Map<TopicPartition, Long> firstOffsets() {
        return queue.stream().collect(Collectors.toMap(QueuedEvent::partition, QueuedEvent::offset, Math::min));
    }

    @Override
    public @Nullable Instant oldest() {
        return queue.stream()
                .map(QueuedEvent::publishedAt)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    @Override
    public void clear() {
        queue.clear();
        batchSize = 0;
    }
}
