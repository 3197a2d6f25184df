package org.solvencywatch.analysis.level;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Balance;
import org.solvencywatch.analysis.figures.Report;
import org.solvencywatch.analysis.figures.Reports;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Period;

/**
 * The level of a period whose balance is known, with everything that its tests looked at.
 *
 * @param annualResult null unless the period is an annual report with an income statement
 */
public record Verdict(
        Period period,
        Balance closing,
        @Nullable Start start,
        @Nullable Long annualResult,
        Rules rules) {

    /** Null where the report has no balance or an empty one: its level is {@link Level#UNKNOWN}. */
    public static @Nullable Verdict of(Report report, Reports reports, Rules rules) {
        Balance closing = report.closing();
        return closing == null
                ? null
                : new Verdict(report.period(), closing, Start.of(report, reports), report.annualResult(), rules);
    }

    public Level level() {
        if (annualResult != null && isUncovered() && annualResult <= 0) {
            return Level.SUPERCRITICAL;
        }
        if (isShortAtStart() && isShort() && hasLowCoverage() && hasLowOwnFunds()) {
            return Level.CRITICAL;
        }
        return isShort() ? Level.CURRENT : Level.SOLVENT;
    }

    public boolean isShort() {
        return closing.pp() < 0;
    }

    public boolean isShortAtStart() {
        return start != null && start.balance().pp() < 0;
    }

    public boolean hasLowCoverage() {
        return closing.kp().isBelow(rules.coverage());
    }

    public boolean hasLowOwnFunds() {
        return closing.kz().isBelow(rules.ownFunds());
    }

    /** Whether Кп is below the supercritical norm. */
    public boolean isUncovered() {
        return closing.kp().isBelow(rules.supercriticalCoverage());
    }

    public StartBasis startBasis() {
        if (start == null) {
            return StartBasis.NONE;
        }
        return start.endOf().equals(period.plus(-1)) ? StartBasis.QUARTER_START : StartBasis.EARLIER;
    }
}
