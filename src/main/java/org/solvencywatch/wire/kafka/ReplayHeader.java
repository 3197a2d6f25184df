package org.solvencywatch.wire.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/** The header of a record that is replayed after its rejection. It holds the first arrival, in epoch milliseconds. */
public final class ReplayHeader {
    private static final String NAME = "solvency.arrived_at";

    private ReplayHeader() {}

    public static RecordHeader of(Instant arrival) {
        return new RecordHeader(NAME, Long.toString(arrival.toEpochMilli()).getBytes(UTF_8));
    }

    /** The headers of the replay of a record that had these. */
    public static Header[] addTo(Headers original, Instant arrival) {
        return new RecordHeaders(original.toArray())
                .remove(NAME)
                .add(of(arrival))
                .toArray();
    }

    /** Null for a record that is not a replay. */
    public static @Nullable Instant firstArrival(Headers headers) {
        Header header = headers.lastHeader(NAME);
        String millis = header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
        return !millis.isEmpty() && millis.matches("[0-9]{1,15}") ? Instant.ofEpochMilli(Long.parseLong(millis)) : null;
    }
}
