package org.solvencywatch.monitor;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.filing.Period;

/**
 * The signals that are raised for a company, as its warnings have published them.
 *
 * @param signals the codes that its reports have raised and not cleared
 * @param overduePeriod the report that FILING_OVERDUE is raised for, or null
 * @param warningCount how many warnings it has had
 */
public record WarningState(List<String> signals, @Nullable Period overduePeriod, long warningCount) {
    public static final WarningState EMPTY = new WarningState(List.of(), null, 0);

    /** Every raised code, FILING_OVERDUE included. */
    public List<String> active() {
        return overduePeriod == null
                ? signals
                : Stream.concat(signals.stream(), Stream.of(FilingDeadlines.FILING_OVERDUE.code()))
                        .toList();
    }
}
