package org.solvencywatch.service;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C or SIGTERM into a request to stop, and delays the JVM's exit until this is closed. */
public final class ShutdownSignal implements AutoCloseable {
    private static final long TIMEOUT_SECONDS = 45;

    private final CompletableFuture<Void> requested = new CompletableFuture<>();
    private final CountDownLatch stopped = new CountDownLatch(1);

    public ShutdownSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::holdExit, "stop"));
    }

    CompletableFuture<Void> requested() {
        return requested;
    }

    private void holdExit() {
        requested.complete(null);
        try {
            stopped.await(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        stopped.countDown();
    }
}
