package org.solvencywatch.analysis.insolvency;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.FiledReports;
import org.solvencywatch.filing.Period;

/** A period's level and the figures that decide it. Only an annual report's income gives {@code annualResult}. */
public record LevelVerdict(
        Period period,
        Balance closing,
        @Nullable QuarterStartBalance start,
        @Nullable Long annualResult,
        Rules rules) {

    /** Null where the report has no balance or an empty one: its level is {@link Level#UNKNOWN}. */
    public static @Nullable LevelVerdict of(FiledReport report, FiledReports reports, Rules rules) {
        Balance closing = report.closing();
        if (closing == null) {
            return null;
        }
        var start = QuarterStartBalance.of(report, reports);
        return new LevelVerdict(report.period(), closing, start, report.annualResult(), rules);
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

    public StartBasis startBasis() {
        if (start == null) {
            return StartBasis.NONE;
        }
        return start.endOf().equals(period.plus(-1)) ? StartBasis.QUARTER_START : StartBasis.EARLIER;
    }
}
