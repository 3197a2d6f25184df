package org.solvencywatch.wire;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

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
        for (Throwable cause : chainOf(failure)) {
            message = requireNonNullElse(cause.getMessage(), message);
        }
        return message;
    }

    /** The failure and its causes, the outermost first. */
    public static List<Throwable> chainOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
    }
}
