package org.solvencywatch.analysis.priority;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.scoring.LinearModel;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/**
 * One input of a model for one period.
 *
 * @param amounts null where they are not known
 * @param linear null where the model reads the factor's figure as it is
 */
record FactorReading(
        PriorityFactor factor,
        PriorityFactor.@Nullable Amounts amounts,
        @Nullable LinearFactor linear,
        double typical) {

    static FactorReading of(LogOddsModel model, LogOddsModel.Input input, PeriodAccounts accounts) {
        PriorityFactor factor = PriorityFactors.named(input.factor());
        return new FactorReading(
                factor,
                factor.read(accounts),
                model instanceof LinearModel ? LinearFactor.named(input.factor()) : null,
                input.typical());
    }

    /** On the model's own scale, like {@link #typical}; NaN where it is not known. */
    double value() {
        return amounts == null ? Double.NaN : linear == null ? factor.figure(amounts) : linear.value(amounts);
    }

    /** The typical value in the units of the factor's figure. */
    double typicalFigure() {
        return linear == null ? typical : linear.transform().inverse().applyAsDouble(typical);
    }
}
