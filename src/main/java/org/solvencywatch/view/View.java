package org.solvencywatch.view;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Unavailable;

/** The read model: what can be asked of it, and the two threads that keep it up to date. */
public final class View implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(View.class);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration LEAST_REST = Duration.ofMillis(500);
    private static final int REST_TIMES = 9;

    private final List<Thread> threads = new ArrayList<>();
    private final Database database;
    private final Rules rules;
    private final Peers peers;

    private final Feed feed;

    public View(Path file, Cluster cluster, Schemas schemas, Rules rules, MeterRegistry meters) {
        this.database = new Database(file);
        this.rules = rules;
        this.peers = new Peers(database, rules);
        Counter passedOver = Counter.builder("solvency.view.passed.over")
                .description("Records on the output topics that the read model could not read")
                .register(meters);
        Projection projection = new Projection(database, schemas, rules, peers, passedOver::increment);
        this.feed = new Feed(cluster, database, projection, peers);
        Gauge.builder(
                        "solvency.view.lag.records",
                        () -> progress().problem() == null ? (double) progress().waiting() : Double.NaN)
                .description("Output records that the read model has yet to take; NaN while it is not being fed")
                .register(meters);
    }

    public void start() {
        threads.add(new Thread(feed, "view-feed"));
        threads.add(new Thread(this::refreshPeers, "view-peers"));
        threads.forEach(Thread::start);
    }

    public Progress progress() {
        return feed.progress();
    }

    /** What keeps it from being fed. Catching up is not among them: pages and replies say so themselves. */
    public List<String> problems() {
        return Stream.ofNullable(progress().problem()).toList();
    }

    /** Those under which companies are put into words and rated. */
    public Rules rules() {
        return rules;
    }

    public Watchlist watchlist() {
        return new Watchlist(database);
    }

    public Companies companies() {
        return new Companies(database, rules);
    }

    public Peers peers() {
        return peers;
    }

    public Journal journal() {
        return new Journal(database);
    }

    public Totals totals() {
        return new Totals(database);
    }

    private void refreshPeers() {
        try {
            while (true) {
                long started = System.nanoTime();
                boolean worked = progress().caughtUp() && !progress().isFarBehind() && refreshGroups();
                // While filings keep coming there is always more to count, which must not take a whole core.
                long earned = worked ? REST_TIMES * (System.nanoTime() - started) : 0;
                TimeUnit.NANOSECONDS.sleep(Math.max(LEAST_REST.toNanos(), earned));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean refreshGroups() {
        try {
            return peers.refresh();
        } catch (Unavailable e) {
            LOG.debug("The feed reports it, and mends what it can", e);
            return false;
        }
    }

    /** Stops the feeding. It can still be read. */
    public void stop() {
        feed.stop();
        threads.forEach(Thread::interrupt);
        try {
            for (Thread thread : threads) {
                thread.join(STOP_TIMEOUT.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        stop();
        database.close();
    }
}
