package org.solvencywatch.stream;

import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.state.StoredRules;

/**
 * Which rules a partition's companies are judged by. They belong to the partition and not to the instance that has it,
 * and give way to an instance's own only when every instance has the same: else alerts would flap as partitions move.
 */
final class RulesInForce {
    private static final Logger LOG = LoggerFactory.getLogger(RulesInForce.class);

    private final HistoryStore store;
    private final Rules own;
    private final BooleanSupplier isUnanimous;
    private Rules rules;
    private boolean settled;
    private boolean kept;

    RulesInForce(HistoryStore store, Rules own, BooleanSupplier isUnanimous) {
        this.store = store;
        this.own = own;
        this.isUnanimous = isUnanimous;
        StoredRules stored = store.rules();
        if (stored != null && stored.method() > Rules.METHOD) {
            throw new IllegalStateException(
                    "the stored companies are assessed by method " + stored.method() + " and this release has method "
                            + Rules.METHOD + "; run the release that assessed them, or a newer one");
        }
        this.rules = stored == null ? own : stored.rebuilt().orElse(own);
        this.kept = stored != null && stored.version().equals(rules.version());
        this.settled = kept && stored != null && stored.settled();
        if (!review() && isWaiting()) {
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

    /** Whether this instance's own rules are not yet the ones in force. */
    boolean isWaiting() {
        return !rules.version().equals(own.version());
    }

    /** Whether every company is known to be assessed by the rules in force. */
    boolean isSettled() {
        return settled;
    }

    /** Takes up this instance's own rules if their time has come, and tells whether it did. */
    boolean review() {
        boolean due = isWaiting() && isUnanimous.getAsBoolean();
        if (due) {
            LOG.info("Partition {} goes from the rules {} to {}", store.partition(), rules.version(), own.version());
            rules = own;
            settled = false;
            kept = false;
        }
        return due;
    }

    /** To come before any work by these rules, in its transaction. */
    void keep() {
        if (!kept) {
            store.put(StoredRules.of(rules, settled));
            kept = true;
        }
    }

    void settle() {
        settled = true;
        kept = false;
        keep();
    }
}
