package org.solvencywatch.stream.processor;

import static org.solvencywatch.stream.metrics.StreamMetrics.RulesState.REASSESSING;
import static org.solvencywatch.stream.metrics.StreamMetrics.RulesState.SETTLED;
import static org.solvencywatch.stream.metrics.StreamMetrics.RulesState.WAITING;

import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.state.StoredRules;
import org.solvencywatch.stream.metrics.StreamMetrics;

/**
 * Decides which rules a partition uses. They are stored with the partition, and change to the instance's own only when
 * every instance has the same: otherwise alerts would flap as partitions move.
 */
final class PartitionRules {
    private static final Logger LOG = LoggerFactory.getLogger(PartitionRules.class);

    private final HistoryStore store;
    private final Rules own;
    private final BooleanSupplier allHaveSameRules;
    private Rules rules;
    private boolean settled;
    private boolean persisted;

    PartitionRules(HistoryStore store, Rules own, BooleanSupplier allHaveSameRules) {
        this.store = store;
        this.own = own;
        this.allHaveSameRules = allHaveSameRules;
        StoredRules stored = store.rules();
        if (stored != null && stored.method() > Rules.METHOD) {
            throw new IllegalStateException(
                    "the stored companies are assessed by method " + stored.method() + " and this release has method "
                            + Rules.METHOD + "; run the release that assessed them, or a newer one");
        }
        this.rules = stored == null || stored.version().equals(own.version())
                ? own
                : stored.rebuilt().orElse(own);
        this.persisted = stored != null && stored.version().equals(rules.version());
        this.settled = persisted && stored != null && stored.settled();
        if (!switchIfAgreed() && isWaiting()) {
            LOG.warn(
                    "Partition {} keeps to the rules {} until every instance has the rules {}",
                    store.partition(),
                    rules.version(),
                    own.version());
        }
    }

    Rules rules() {
        return rules;
    }

    StreamMetrics.RulesState state() {
        return isWaiting() ? WAITING : settled ? SETTLED : REASSESSING;
    }

    /** Whether the partition still uses rules other than this instance's. */
    private boolean isWaiting() {
        return !rules.version().equals(own.version());
    }

    /** Whether every company has been assessed under the partition's rules. */
    boolean isSettled() {
        return settled;
    }

    /** Switches to this instance's rules if all instances have them, and returns whether it did. */
    boolean switchIfAgreed() {
        boolean due = isWaiting() && allHaveSameRules.getAsBoolean();
        if (due) {
            LOG.info("Partition {} goes from the rules {} to {}", store.partition(), rules.version(), own.version());
            rules = own;
            settled = false;
            persisted = false;
        }
        return due;
    }

    /** Stores the rules if they are not stored yet. Call it before using them, in the same transaction. */
    void persist() {
        if (!persisted) {
            store.put(StoredRules.of(rules, settled));
            persisted = true;
        }
    }

    void markSettled() {
        settled = true;
        persisted = false;
        persist();
    }
}
