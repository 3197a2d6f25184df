package org.solvencywatch.wire;

import java.nio.ByteBuffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Refusal;

/**
 * A record of the filings topic that is not a filing.
 *
 * @param value as received; null where the record had none
 */
public record Rejection(
        Refusal refusal,
        String topic,
        int partition,
        long offset,
        Instant at,
        @Nullable ByteBuffer value) {}
