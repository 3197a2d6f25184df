package org.solvencywatch.wire;

import static java.util.Objects.requireNonNullElse;

/** Kafka, the registry or the read model cannot do what was asked. The data is not at fault. */
public final class UnavailableException extends RuntimeException {
    public UnavailableException(String message) {
        super(message);
    }

    public UnavailableException(String what, Throwable cause) {
        super(what + ": " + rootCause(cause), cause);
    }

    /** The innermost message, which is the one that says what happened. */
    public static String rootCause(Throwable failure) {
        String message = failure.getClass().getSimpleName();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            message = requireNonNullElse(cause.getMessage(), message);
        }
        return message;
    }
}
