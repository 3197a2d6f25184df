package org.solvencywatch.readmodel;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.readmodel.desk.DeskQuery;
import org.solvencywatch.readmodel.desk.DeskStore;
import org.solvencywatch.readmodel.desk.PortfolioTotalsCache;
import org.solvencywatch.readmodel.inbox.EventChangeCache;
import org.solvencywatch.readmodel.inbox.InboxQuery;
import org.solvencywatch.readmodel.projection.BacklogSampler;
import org.solvencywatch.readmodel.projection.CatchUpProgress;
import org.solvencywatch.readmodel.projection.EventProjector;
import org.solvencywatch.readmodel.projection.ProjectionLoop;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.readmodel.query.CompanySelection;
import org.solvencywatch.readmodel.query.CompanySortCache;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.EventListQuery;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.query.RejectionQuery;
import org.solvencywatch.readmodel.query.TotalsQuery;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.SchemaLookup;

/** The read model: its queries, and the threads that keep it up to date. */
public final class ReadModel implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ReadModel.class);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration MIN_REST = Duration.ofMillis(500);
    private static final int REST_TIMES = 9;

    private final List<Thread> threads = new ArrayList<>();
    private final SqliteDatabase database;
    private final Rules rules;
    private final PeerQuery peers;

    private final CompanySortCache present;
    private final EventChangeCache changes;
    private final ProjectionLoop feed;
    private final BacklogSampler backlogs;
    private final DeskStore desk;
    private final PortfolioTotalsCache portfolioTotals;
    private final Clock clock;

    public ReadModel(
            Path file,
            KafkaCluster cluster,
            SchemaLookup schemas,
            DeskStore desk,
            Rules rules,
            MeterRegistry meters,
            Clock clock) {
        this.database = new SqliteDatabase(file, clock);
        this.rules = rules;
        this.peers = new PeerQuery(database, rules, clock);
        Counter passedOver = Counter.builder("solvency.view.passed.over")
                .description("Records on the output topics that the read model could not read")
                .register(meters);
        EventProjector projection = new EventProjector(database, schemas, rules, peers, passedOver::increment);
        this.feed = new ProjectionLoop(cluster, database, projection, peers, clock);
        this.present = new CompanySortCache(database);
        this.changes = new EventChangeCache(database);
        this.backlogs = new BacklogSampler(cluster, feed, clock);
        this.desk = desk;
        this.portfolioTotals = new PortfolioTotalsCache(database);
        this.clock = clock;
        Gauge.builder(
                        "solvency.view.lag.records",
                        () -> progress().problem() == null ? (double) progress().waiting() : Double.NaN)
                .description("Output records that the read model has yet to take; NaN while it is not being fed")
                .register(meters);
    }

    public void start() {
        threads.add(new Thread(feed, "view-feed"));
        threads.add(new Thread(this::refreshCaches, "view-caches"));
        threads.add(new Thread(backlogs, "view-backlogs"));
        threads.forEach(Thread::start);
    }

    public CatchUpProgress progress() {
        return feed.progress();
    }

    /** Why it is not consuming, if so. Catching up is no problem: pages and replies report that themselves. */
    public List<String> problems() {
        return Stream.ofNullable(progress().problem()).toList();
    }

    /** The rules under which pages redo the analysis and the rating. */
    public Rules rules() {
        return rules;
    }

    public BacklogSampler backlogs() {
        return backlogs;
    }

    public Instant now() {
        return clock.instant();
    }

    public DataAge age() {
        return DataAge.of(database, FilingDeadlines.dayOf(now()), rules);
    }

    public WatchlistQuery watchlist(DataAge age, CompanySelection among) {
        return new WatchlistQuery(database, present, age, among);
    }

    public InboxQuery inbox(DataAge age, CompanySelection among) {
        return new InboxQuery(present, changes, age, among);
    }

    public CompanyQuery companies() {
        return new CompanyQuery(database, rules);
    }

    public PeerQuery peers() {
        return peers;
    }

    /** The topic is that of alerts or of warnings. */
    public EventListQuery events(Topic topic, DataAge age, @Nullable Portfolio portfolio) {
        return new EventListQuery(database, age, topic, portfolio);
    }

    public RejectionQuery rejections(@Nullable Portfolio portfolio) {
        return new RejectionQuery(database, portfolio);
    }

    public TotalsQuery totals() {
        return new TotalsQuery(database);
    }

    /** The desk as it stands, for one request. */
    public DeskQuery desk() {
        DeskStore.Snapshot snapshot = desk.current();
        return new DeskQuery(
                snapshot, database, present, snapshot.problem() == null ? present.refresh() : 0, portfolioTotals);
    }

    public DeskStore deskStore() {
        return desk;
    }

    private void refreshCaches() {
        try {
            while (true) {
                long started = System.nanoTime();
                boolean worked = progress().caughtUp() && !progress().isFarBehind() && refresh();
                // Under a steady feed there is always a stale group, so the thread rests to leave the core free.
                long earned = worked ? REST_TIMES * (System.nanoTime() - started) : 0;
                TimeUnit.NANOSECONDS.sleep(Math.max(MIN_REST.toNanos(), earned));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean refresh() {
        try {
            present.refresh();
            changes.refresh();
            // In a bulk load a peer group is stale again as soon as it is read.
            return !backlogs.status().isBulkLoad() && peers.refresh();
        } catch (UnavailableException e) {
            LOG.debug("The feed reports it, and mends what it can", e);
            return false;
        }
    }

    /** Stops consuming. Queries still work. */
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
