package org.solvencywatch.web.whatif;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.solvencywatch.analysis.plan.Shock;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.shared.HttpException;

/**
 * Runs portfolio shocks one at a time, and keeps the last few. A run's URL holds the whole request, so a console that
 * does not know the run, after a restart or behind a load balancer, just starts it.
 */
public final class ShockRunner implements AutoCloseable {
    private static final int MAX_RUNNING = 4;
    private static final int KEPT = 16;

    private record Key(PortfolioName portfolio, Shock shock, String run) {}

    private final ExecutorService executor =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "portfolio-shock"));

    /** The least recently asked for first. */
    private final Map<Key, ShockRun> runs = new LinkedHashMap<>(KEPT, 0.75f, true);

    private final ReadModel readModel;

    public ShockRunner(ReadModel readModel) {
        this.readModel = readModel;
    }

    /** A run that failed is given once, and the next request starts it again. */
    public synchronized ShockRun findOrStart(Portfolio portfolio, Shock shock, String id) {
        Key key = new Key(portfolio.name(), shock, id);
        ShockRun known = runs.get(key);
        if (known != null) {
            return known.hasFailed() ? requireNonNull(runs.remove(key)) : known;
        }
        if (runs.values().stream().filter(ShockRun::isRunning).count() >= MAX_RUNNING) {
            throw new HttpException(
                    503,
                    "{} shocks are being worked out already. Try again shortly.",
                    "Уже обчислюється шоків: {}. Спробуйте трохи згодом.",
                    MAX_RUNNING);
        }
        if (runs.size() >= KEPT) {
            runs.entrySet().stream()
                    .filter(each -> !each.getValue().isRunning())
                    .findFirst()
                    .map(Map.Entry::getKey)
                    .ifPresent(runs::remove);
        }
        ShockRun started = new ShockRun(portfolio, shock, readModel, executor);
        runs.put(key, started);
        return started;
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}
