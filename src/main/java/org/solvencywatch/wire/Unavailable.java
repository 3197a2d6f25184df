package org.solvencywatch.wire;

import static java.util.Objects.requireNonNullElse;

/** The broker or the registry cannot do what was asked. It says nothing about the data. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unavailable(String message) {
        super(message);
    }

    public Unavailable(String what, Throwable cause) {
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
