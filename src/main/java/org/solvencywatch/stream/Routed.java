package org.solvencywatch.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** An encoded value and where it goes. Failure is one of the routes, so it is written inside the transaction too. */
final class Routed {
    /** The edges of the topology. */
    enum Route {
        COMPANY,
        REJECTED,
        ASSESSMENTS,
        ALERTS,
        WARNINGS,
        SECTION,
        SECTORS,
        TOTALS
    }

    private final Route route;
    private final byte @Nullable [] value;

    private Routed(Route route, byte @Nullable [] value) {
        this.route = route;
        this.value = value;
    }

    /** A fresh record: what the input's timestamp and headers were must not reach an output. */
    static Record<byte[], Routed> to(Route route, byte @Nullable [] key, byte @Nullable [] value, long now) {
        return new Record<>(key, new Routed(route, value), now);
    }

    static Record<byte[], Routed> to(Route route, String key, byte @Nullable [] value, long now) {
        return to(route, key.getBytes(UTF_8), value, now);
    }

    Route route() {
        return route;
    }

    byte @Nullable [] value() {
        return value;
    }
}
