package org.solvencywatch.stream.processor;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.CompanyState;

/**
 * Reassesses a partition's companies after a rules change, in short turns between filings. Each company records its
 * rules version, so a pass that restarts after a crash skips those that are done.
 */
public final class BackgroundReassessor {
    static final Duration TICK = Duration.ofMillis(20);

    private static final int PAGE = 64;

    /** Limits an instance's reassessors together to half of one thread, in turns too short to delay a filing. */
    public static final class Throttle {
        private static final long LONGEST_TURN = Duration.ofMillis(40).toNanos();

        private volatile long lastEnded = System.nanoTime() - LONGEST_TURN;

        /** Repeats a step until it returns false or the turn is over. */
        void takeTurn(BooleanSupplier step) {
            long began = System.nanoTime();
            long length = Math.min(LONGEST_TURN, began - lastEnded);
            for (boolean more = true; more; ) {
                more = step.getAsBoolean() && System.nanoTime() - began < length;
            }
            lastEnded = System.nanoTime();
        }
    }

    private final HistoryStore store;
    private final Consumer<CompanyState> visit;
    private @Nullable CompanyId last;
    private boolean done;

    BackgroundReassessor(HistoryStore store, Consumer<CompanyState> visit) {
        this.store = store;
        this.visit = visit;
    }

    /** Takes one turn, and returns whether every company is done. */
    boolean advance(Throttle throttle) {
        // The page is dropped after each turn, because a filing may change a company before the next.
        Deque<CompanyState> page = new ArrayDeque<>();
        throttle.takeTurn(() -> {
            if (page.isEmpty()) {
                page.addAll(store.companiesAfter(last, PAGE));
            }
            done = page.isEmpty();
            if (!done) {
                CompanyState company = page.pop();
                visit.accept(company);
                last = company.id();
            }
            return !done;
        });
        return done;
    }
}
