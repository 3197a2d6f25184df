package org.solvencywatch.notify.sender;

import java.time.Duration;
import org.solvencywatch.filing.SafeText;

/** A destination did not take a message. It has no cause, because a library's exception can quote a secret URL. */
public final class DeliveryException extends Exception {

    private final Duration retryAfter;
    private final boolean tooLarge;

    DeliveryException(String reason) {
        this(reason, Duration.ZERO, false);
    }

    DeliveryException(String reason, Duration retryAfter, boolean tooLarge) {
        super(SafeText.oneLine(reason).strip(), null, false, false);
        this.retryAfter = retryAfter;
        this.tooLarge = tooLarge;
    }

    /** How long the destination asked to be left alone; zero if it did not. */
    public Duration retryAfter() {
        return retryAfter;
    }

    /** Whether a smaller message might be taken. */
    public boolean isTooLarge() {
        return tooLarge;
    }
}
