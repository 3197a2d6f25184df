package org.solvencywatch.wire;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RetriableException;

/** Kafka, the registry or the read model cannot do what was asked. The data is not at fault. */
public final class UnavailableException extends RuntimeException {
    public UnavailableException(String message) {
        super(message);
    }

    public UnavailableException(String what, Throwable cause) {
        super(what + ": " + rootCause(cause), cause);
    }

    /** The message stands alone, since a time-out's own tells an operator nothing. */
    public static UnavailableException timedOut(String message, Throwable timeout) {
        UnavailableException failure = new UnavailableException(message);
        failure.addSuppressed(timeout);
        return failure;
    }

    /** Whether Kafka reported a passing state, such as a partition that has lost its leader. */
    public static boolean isRetriable(Throwable failure) {
        return chainOf(failure).stream()
                .flatMap(cause -> Stream.concat(Stream.of(cause), Stream.of(cause.getSuppressed())))
                .anyMatch(RetriableException.class::isInstance);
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
