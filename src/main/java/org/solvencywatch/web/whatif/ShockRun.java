package org.solvencywatch.web.whatif;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.plan.Shock;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.readmodel.ReadModel;

/** One shock on one portfolio, worked out in the background. */
public final class ShockRun {
    /** Companies read on one connection. */
    private static final int BATCH = 500;

    public final Portfolio portfolio;
    public final Shock shock;
    public final Instant startedAt;

    /** Whether the console had every result when it started. */
    public final boolean caughtUp;

    private final AtomicInteger done = new AtomicInteger();
    private final CompletableFuture<ShockResult> result;

    ShockRun(Portfolio portfolio, Shock shock, ReadModel readModel, Executor executor) {
        this.portfolio = portfolio;
        this.shock = shock;
        this.startedAt = readModel.now().truncatedTo(ChronoUnit.MILLIS);
        this.caughtUp = readModel.backlogs().status().caughtUp();
        this.result = CompletableFuture.supplyAsync(() -> compute(portfolio, shock, readModel, done), executor);
    }

    private static ShockResult compute(Portfolio portfolio, Shock shock, ReadModel readModel, AtomicInteger done) {
        List<Borrower> borrowers = List.copyOf(portfolio.borrowers().values());
        List<ShockedBorrower> rows = new ArrayList<>();
        while (rows.size() < borrowers.size()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the console is stopping");
            }
            List<Borrower> batch = borrowers.subList(rows.size(), Math.min(borrowers.size(), rows.size() + BATCH));
            var reports = readModel
                    .companies()
                    .reportsOf(batch.stream().map(Borrower::company).toList());
            for (Borrower each : batch) {
                AssessedHistory history = AssessedHistory.of(
                        each.company(), requireNonNull(reports.get(each.company())), readModel.rules());
                rows.add(ShockedBorrower.of(each, history, shock));
            }
            done.set(rows.size());
        }
        return ShockResult.of(rows);
    }

    /** How many companies have been worked out. */
    public int done() {
        return done.get();
    }

    boolean isRunning() {
        return !result.isDone();
    }

    boolean hasFailed() {
        return result.isCompletedExceptionally();
    }

    /** Null while it runs. If it failed, this throws what stopped it. */
    public @Nullable ShockResult result() {
        try {
            return result.isDone() ? result.join() : null;
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
