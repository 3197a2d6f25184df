package org.solvencywatch.monitor;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.signals.Deadlines;
import org.solvencywatch.filing.Period;

/**
 * What the warnings have said of a company so far.
 *
 * @param signals the codes that its reports have raised and not cleared
 * @param overdue the report that it has been called overdue with; null where it has not
 * @param warnings how many it has had
 */
public record Watch(List<String> signals, @Nullable Period overdue, long warnings) {
    public static final Watch QUIET = new Watch(List.of(), null, 0);

    /** Every code that stands raised, the clock's too. */
    public List<String> active() {
        return overdue == null
                ? signals
                : Stream.concat(signals.stream(), Stream.of(Deadlines.FILING_OVERDUE.code()))
                        .toList();
    }
}
