package org.solvencywatch.stream;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;

/** What keeps the service from being ready, in words, by the part that it concerns. */
public final class Health {
    /** The parts that report here. */
    enum Part {
        STREAMS,
        BROKER,
        REGISTRY,
        TOTALS
    }

    private final Map<Part, String> problems =
            new ConcurrentSkipListMap<>(Map.of(Part.STREAMS, "the service is starting"));
    private final CompletableFuture<String> failure = new CompletableFuture<>();

    /** Empty when the service is ready. */
    public List<String> problems() {
        return List.copyOf(problems.values());
    }

    /** Completes with the cause if processing stops for good. */
    public CompletableFuture<String> failure() {
        return failure;
    }

    void report(Part part, String problem) {
        problems.put(part, problem);
    }

    void clear(Part part) {
        problems.remove(part);
    }

    void fail(String cause) {
        report(Part.STREAMS, cause);
        failure.complete(cause);
    }
}
