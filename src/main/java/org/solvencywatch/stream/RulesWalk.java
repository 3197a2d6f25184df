package org.solvencywatch.stream;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.Company;

/**
 * Goes through a partition's companies after a change of the rules, in the gaps between filings. Each company is stamped
 * with the rules that it was assessed by, so a walk that starts again after a crash passes over those that are done.
 */
final class RulesWalk {
    static final Duration TICK = Duration.ofMillis(20);

    private static final int PAGE = 64;

    /** Gives an instance's walks together half of one thread's time, in turns too short to hold up a filing. */
    static final class Pace {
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
    private final Consumer<Company> visit;
    private @Nullable CompanyId last;
    private boolean done;

    RulesWalk(HistoryStore store, Consumer<Company> visit) {
        this.store = store;
        this.visit = visit;
    }

    /** Goes a little further, and tells whether it has reached the end. */
    boolean advance(Pace pace) {
        // What a turn has read and not visited is read again, because a filing may have changed it by the next.
        Deque<Company> page = new ArrayDeque<>();
        pace.takeTurn(() -> {
            if (page.isEmpty()) {
                page.addAll(store.companiesAfter(last, PAGE));
            }
            done = page.isEmpty();
            if (!done) {
                Company company = page.pop();
                visit.accept(company);
                last = company.id();
            }
            return !done;
        });
        return done;
    }
}
