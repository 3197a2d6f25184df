package org.solvencywatch.analysis.insolvency;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.FiledReports;
import org.solvencywatch.filing.Period;

/**
 * A period's level and the figures that decide it.
 *
 * @param annualResult null unless this is an annual report with an income statement
 * @param previous the last balance known before this one, however old. It decides no level
 */
public record LevelVerdict(
        Period period,
        Balance closing,
        @Nullable QuarterStartBalance start,
        @Nullable Long annualResult,
        @Nullable QuarterStartBalance previous,
        Rules rules) {

    /** Assets count as gone when they have shrunk at least this many times. */
    private static final int SHRINKAGE = 10;

    /** Null where the report has no balance or an empty one: its level is {@link Level#UNKNOWN}. */
    public static @Nullable LevelVerdict of(FiledReport report, FiledReports reports, Rules rules) {
        Balance closing = report.closing();
        if (closing == null) {
            return null;
        }
        var start = QuarterStartBalance.of(report, reports);
        var previous = start != null ? start : QuarterStartBalance.lastBefore(report.period(), reports);
        return new LevelVerdict(report.period(), closing, start, report.annualResult(), previous, rules);
    }

    public Level level() {
        if (annualResult != null && hasSupercriticalCoverage() && annualResult <= 0) {
            return Level.SUPERCRITICAL;
        }
        if (hadNegativePpAtStart() && hasNegativePp() && hasLowCoverage() && hasLowOwnFunds()) {
            return Level.CRITICAL;
        }
        return hasNegativePp() ? Level.CURRENT : Level.SOLVENT;
    }

    public boolean hasNegativePp() {
        return closing.pp() < 0;
    }

    public boolean hadNegativePpAtStart() {
        return start != null && start.balance().pp() < 0;
    }

    public boolean hasLowCoverage() {
        return closing.kp().isBelow(rules.coverage());
    }

    public boolean hasLowOwnFunds() {
        return closing.kz().isBelow(rules.ownFunds());
    }

    /** Whether Кп is below the supercritical norm. */
    public boolean hasSupercriticalCoverage() {
        return closing.kp().isBelow(rules.supercriticalCoverage());
    }

    /** Whether all tests of critical insolvency fail but the one that needs the unknown opening balance. */
    public boolean lacksOpeningToDecide() {
        return level() == Level.CURRENT && start == null && hasLowCoverage() && hasLowOwnFunds();
    }

    /** An emptied company can pass every test, which must not read as a recovery. */
    public boolean hasLostItsAssets() {
        return closing.assets() <= 0
                || (previous != null && closing.assets() <= previous.balance().assets() / SHRINKAGE);
    }

    public StartBasis startBasis() {
        if (start == null) {
            return StartBasis.NONE;
        }
        return start.endOf().equals(period.plus(-1)) ? StartBasis.QUARTER_START : StartBasis.EARLIER;
    }
}
