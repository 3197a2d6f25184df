package org.solvencywatch.backtest.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.priority.LinearFactor;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/**
 * One company to fit on: its factors, with NaN for those that it lacks, and whether it went to court.
 *
 * @param caseMonth the month of its first case, counted from 1 after the period's end; 0 where it had none
 * @param figures of {@link PriorityFactors#OF_TREES}
 * @param linear of {@link LinearFactor#ALL}
 * @param activity its KVED class
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would not fit a country.
public record TrainingCompany(
        int caseMonth,
        double[] figures,
        double[] linear,
        @Nullable String activity) {
    public static TrainingCompany of(PeriodAccounts accounts, int caseMonth) {
        List<PriorityFactor> factors = PriorityFactors.OF_TREES;
        double[] figures = new double[factors.size()];
        for (int i = 0; i < figures.length; i++) {
            PriorityFactor.Amounts amounts = factors.get(i).read(accounts);
            figures[i] = amounts == null ? Double.NaN : factors.get(i).figure(amounts);
        }
        double[] linear = LinearFactor.ALL.stream()
                .mapToDouble(each -> {
                    PriorityFactor.Amounts amounts = each.factor().read(accounts);
                    return amounts == null ? Double.NaN : each.value(amounts);
                })
                .toArray();
        return new TrainingCompany(caseMonth, figures, linear, PriorityFactors.activityOf(accounts));
    }

    public boolean isCase() {
        return caseMonth > 0;
    }

    public boolean isCaseWithin(int months) {
        return isCase() && caseMonth <= months;
    }
}
