package org.solvencywatch.stream.processor;

import java.time.Clock;
import java.util.function.BooleanSupplier;
import org.solvencywatch.stream.metrics.BacklogTracker;
import org.solvencywatch.stream.metrics.StreamMetrics;
import org.solvencywatch.wire.registry.SchemaLookup;

/** What the processors of one instance share. */
public record ProcessorDependencies(
        ProcessingOptions options,
        SchemaLookup schemas,
        StreamMetrics metrics,
        BacklogTracker backlog,
        BooleanSupplier allHaveSameRules,
        BackgroundReassessor.Throttle throttle,
        CommitPace pace,
        Clock clock) {}
