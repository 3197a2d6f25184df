package org.solvencywatch.stream;

import java.util.function.BooleanSupplier;

/**
 * What the processors of one instance have in common.
 *
 * @param isUnanimous whether every instance has the rules of this one's policy
 */
record Shared(
        Policy policy,
        Writers writers,
        StreamMetrics metrics,
        Backlog backlog,
        BooleanSupplier isUnanimous,
        RulesWalk.Pace pace) {}
