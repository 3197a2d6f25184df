package org.solvencywatch.stream.metrics;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;

/** The problems that keep the service from being ready, by component. The health routes show them. */
public final class ServiceHealth {
    /** The components that report here. */
    public enum Component {
        STREAMS,
        BROKER,
        REGISTRY,
        TOTALS
    }

    private final Map<Component, String> problems =
            new ConcurrentSkipListMap<>(Map.of(Component.STREAMS, "the service is starting"));
    private final CompletableFuture<String> failure = new CompletableFuture<>();

    /** Empty when the service is ready. */
    public List<String> problems() {
        return List.copyOf(problems.values());
    }

    /** Completes with the cause if processing stops for good. */
    public CompletableFuture<String> failure() {
        return failure;
    }

    public void report(Component component, String problem) {
        problems.put(component, problem);
    }

    public void clear(Component component) {
        problems.remove(component);
    }

    public void fail(String cause) {
        report(Component.STREAMS, cause);
        failure.complete(cause);
    }
}
