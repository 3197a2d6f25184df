package org.solvencywatch.analysis.insolvency;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.FiledReports;
import org.solvencywatch.analysis.statements.IncomeStatement;

/** The remedy that the official recommendations point to. */
public enum Outlook {
    LIQUIDATION_POSSIBLE,
    RESTORED,
    RECOVERY_PREFERRED,
    POTENTIAL_BANKRUPTCY;

    /** Null where none applies. */
    public static @Nullable Outlook of(LevelVerdict verdict, FiledReport report, FiledReports reports) {
        Level level = verdict.level();
        if (level == Level.SUPERCRITICAL) {
            return LIQUIDATION_POSSIBLE;
        }
        if (level == Level.SOLVENT) {
            return isRestored(verdict, report, reports) ? RESTORED : null;
        }
        if (canRecover(verdict)) {
            return RECOVERY_PREFERRED;
        }
        return level == Level.CRITICAL ? POTENTIAL_BANKRUPTCY : null;
    }

    private static boolean isRestored(LevelVerdict now, FiledReport report, FiledReports reports) {
        IncomeStatement income = report.income();
        if (income == null
                || now.closing().pp() <= 0
                || !now.closing().kp().isAbove(now.rules().coverage())) {
            return false;
        }
        IncomeStatement previous = null;
        for (int back = 1; back <= now.rules().restoredQuarters(); back++) {
            FiledReport earlier = reports.at(now.period().plus(-back));
            if (earlier == null) {
                continue;
            }
            previous = previous == null ? earlier.income() : previous;
            if (previous != null && !income.netMargin().exceeds(previous.netMargin())) {
                return false;
            }
            LevelVerdict then = LevelVerdict.of(earlier, reports, now.rules());
            if (then != null && Standing.of(then.level()) != Standing.NONE) {
                return previous != null;
            }
        }
        return false;
    }

    private static boolean canRecover(LevelVerdict verdict) {
        Balance end = verdict.closing();
        if (end.kp().isAbove(verdict.rules().coverage())
                || end.kz().isAbove(verdict.rules().ownFunds())) {
            return true;
        }
        QuarterStartBalance start = verdict.start();
        return start != null
                && end.kp().exceeds(start.balance().kp())
                && end.kz().exceeds(start.balance().kz());
    }
}
