package org.solvencywatch.analysis.level;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.analysis.figures.Reports;
import org.solvencywatch.analysis.rules.Rules;

/**
 * A company's standing as of some period, and why.
 *
 * @param latest the latest period by then whose level is known
 * @param source the period whose level set the standing: {@code latest}, or a supercritical year that carries over
 */
public record Position(Verdict latest, Verdict source) {

    /** Null where no period up to this one has a known level. */
    public static @Nullable Position asOf(Report report, Reports reports, Rules rules) {
        Verdict latest = null;
        for (Report each = report; each != null; each = reports.before(each.period())) {
            Verdict verdict = Verdict.of(each, reports, rules);
            if (verdict == null) {
                continue;
            }
            latest = latest == null ? verdict : latest;
            if (verdict.level() == Level.SUPERCRITICAL) {
                return new Position(latest, verdict);
            }
            // Only an annual report can be supercritical, so a quarter that is still uncovered cannot end it.
            if (verdict.annualResult() != null || !verdict.isUncovered()) {
                break;
            }
        }
        return latest == null ? null : new Position(latest, latest);
    }

    public static Standing standingOf(@Nullable Position position) {
        return position == null ? Standing.NONE : Standing.of(position.source.level());
    }

    public boolean isCarriedOver() {
        return !source.period().equals(latest.period());
    }
}
