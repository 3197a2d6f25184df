package org.solvencywatch.monitor;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.insolvency.QuarterStartBalance;
import org.solvencywatch.analysis.insolvency.StartBasis;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.filing.Hryvnias;

/** The figures of a verdict as they are published: thousands of hryvnias, and null where there is no value. */
public record SolvencyIndicators(
        @Nullable Double pp,
        @Nullable Double ppStart,
        StartBasis startBasis,
        @Nullable LocalDate startDate,
        @Nullable Double kp,
        @Nullable Double kz,
        @Nullable Double assets,
        @Nullable Double liabilities) {

    public static SolvencyIndicators of(@Nullable LevelVerdict verdict) {
        if (verdict == null) {
            return new SolvencyIndicators(null, null, StartBasis.NONE, null, null, null, null, null);
        }
        Balance closing = verdict.closing();
        QuarterStartBalance start = verdict.start();
        return new SolvencyIndicators(
                Hryvnias.toThousands(closing.pp()),
                start == null ? null : Hryvnias.toThousands(start.balance().pp()),
                verdict.startBasis(),
                start == null ? null : start.date(),
                closing.kp().value(),
                closing.kz().value(),
                Hryvnias.toThousands(closing.assets()),
                Hryvnias.toThousands(closing.liabilities()));
    }
}
