package org.solvencywatch.wire.avro;

import java.nio.ByteBuffer;
import java.time.Instant;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Text;

/**
 * An event of the rejected topic: an input record that failed validation.
 *
 * @param reason the name of a {@link RejectionReason}, perhaps of a later release
 * @param messageUk the message in Ukrainian; null in an event of an earlier release
 * @param arrival when the record first arrived
 * @param value as received, or its start where {@code truncated}; null where the record had none
 * @param headers null in an event of an earlier release
 */
public record Rejection(
        String reason,
        String message,
        @Nullable String messageUk,
        String topic,
        int partition,
        long offset,
        Instant arrival,
        Instant at,
        @Nullable ByteBuffer value,
        boolean truncated,
        @Nullable RejectedHeaders headers) {
    /** Reads a decoded event. */
    public static Rejection of(GenericRecord event) {
        Instant at = Instant.ofEpochMilli((Long) event.get("rejected_at"));
        return new Rejection(
                event.get("reason").toString(),
                event.get("message").toString(),
                event.get("message_uk") instanceof CharSequence words ? words.toString() : null,
                event.get("source_topic").toString(),
                (Integer) event.get("source_partition"),
                (Long) event.get("source_offset"),
                event.get("arrived_at") instanceof Long millis ? Instant.ofEpochMilli(millis) : at,
                at,
                (ByteBuffer) event.get("original"),
                (Boolean) event.get("truncated"),
                RejectedHeaders.of(event));
    }

    /** Where the rejected record is, for messages. */
    public Text coordinates() {
        return coordinates(topic, partition, offset);
    }

    public static Text coordinates(String topic, int partition, long offset) {
        return Text.of("{} partition {} offset {}", "тема \"{}\", розділ {}, зміщення {}", topic, partition, offset);
    }

    public byte @Nullable [] bytes() {
        if (value == null) {
            return null;
        }
        byte[] bytes = new byte[value.remaining()];
        value.duplicate().get(bytes);
        return bytes;
    }
}
