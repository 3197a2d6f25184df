package org.solvencywatch.cli;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Things that are started in order, and stopped in the reverse. */
final class Parts implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Parts.class);

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final Duration patience;

    Parts() {
        this(Duration.ofSeconds(25));
    }

    /** A part that takes longer to stop is left behind. Each of them survives a kill, so nothing is lost by that. */
    Parts(Duration patience) {
        this.patience = patience;
    }

    <T extends AutoCloseable> T keep(T part) {
        parts.push(part);
        return part;
    }

    @Override
    public void close() {
        for (AutoCloseable part = parts.poll(); part != null; part = parts.poll()) {
            stop(part);
        }
    }

    private void stop(AutoCloseable part) {
        String name = part.getClass().getSimpleName();
        Thread stopper = new Thread(
                () -> {
                    try {
                        part.close();
                    } catch (Exception e) {
                        LOG.warn("{} did not stop cleanly", name, e);
                    }
                },
                "stop-" + name);
        stopper.setDaemon(true);
        stopper.start();
        try {
            stopper.join(patience.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (stopper.isAlive()) {
            Exception where = new TimeoutException("still stopping");
            where.setStackTrace(stopper.getStackTrace());
            LOG.warn("{} did not stop within {} s, and is left as it is", name, patience.toSeconds(), where);
        }
    }
}
