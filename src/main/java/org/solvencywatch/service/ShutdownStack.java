package org.solvencywatch.service;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes resources in the reverse order of their start, each with a time-out. */
public final class ShutdownStack implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ShutdownStack.class);

    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final Duration timeout;

    ShutdownStack() {
        this(Duration.ofSeconds(25));
    }

    /** A resource that takes longer to close is abandoned. That is safe, because each survives a kill. */
    ShutdownStack(Duration timeout) {
        this.timeout = timeout;
    }

    <T extends AutoCloseable> T push(T resource) {
        resources.push(resource);
        return resource;
    }

    @Override
    public void close() {
        for (AutoCloseable resource = resources.poll(); resource != null; resource = resources.poll()) {
            stop(resource);
        }
    }

    private void stop(AutoCloseable resource) {
        String name = resource.getClass().getSimpleName();
        Thread stopper = new Thread(
                () -> {
                    try {
                        resource.close();
                    } catch (Exception e) {
                        LOG.warn("{} did not stop cleanly", name, e);
                    }
                },
                "stop-" + name);
        stopper.setDaemon(true);
        stopper.start();
        try {
            stopper.join(timeout.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (stopper.isAlive()) {
            Exception where = new TimeoutException("still stopping");
            where.setStackTrace(stopper.getStackTrace());
            LOG.warn("{} did not stop within {} s, and is left as it is", name, timeout.toSeconds(), where);
        }
    }
}
