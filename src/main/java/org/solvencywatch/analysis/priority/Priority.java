package org.solvencywatch.analysis.priority;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.ArrayNumberMap;
import org.solvencywatch.analysis.formula.LogisticFunction;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.rules.PriorityWeights;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Period;

/**
 * The fitted chance that a bankruptcy case is opened against a company.
 *
 * @param period the one whose figures it rests on
 * @param effects what each known factor adds to the log-odds of a typical company, by id, the strongest first
 * @param drivers the strongest of them, in words
 */
public record Priority(
        Period period, int horizonMonths, double probability, Map<String, Double> effects, List<Text> drivers) {
    private static final int DRIVERS = 4;

    private record Effect(
            PriorityFactor factor, PriorityFactor.FactorValue reading, PriorityWeights.Weight weight, double logOdds) {

        Text text() {
            return Text.of(
                    "{}: {} typical ({} thousand UAH), which {} the odds × {}.",
                    "{}: {} за типовий рівень ({} тис. грн), це {} шанси × {}.",
                    factor.name().capitalised(),
                    reading.value() > weight.typical() ? Text.of("above", "вище") : Text.of("below", "нижче"),
                    reading.amounts(),
                    logOdds() > 0 ? Text.of("raises", "підвищує") : Text.of("lowers", "знижує"),
                    // A user's own model could take the odds beyond what a double holds.
                    NumberText.rounded(Math.min(StrictMath.exp(logOdds()), Double.MAX_VALUE), 2, List.of(0.0, 1.0)));
        }
    }

    /** Null where there is no balance. */
    public static @Nullable Priority of(PeriodAccounts accounts) {
        if (accounts.balance() == null) {
            return null;
        }
        PriorityWeights model = accounts.rules().priority();
        List<Effect> known = new ArrayList<>();
        for (PriorityFactor factor : PriorityFactors.ALL) {
            PriorityFactor.FactorValue reading = factor.read(accounts);
            if (reading != null) {
                PriorityWeights.Weight weight = model.of(factor.id());
                known.add(new Effect(factor, reading, weight, weight.effectOf(reading.value())));
            }
        }
        known.sort(Comparator.comparingDouble(effect -> -Math.abs(effect.logOdds())));
        ArrayNumberMap effects = new ArrayNumberMap(known.size());
        double logOdds = model.intercept();
        for (Effect effect : known) {
            effects.add(effect.factor().id(), effect.logOdds());
            logOdds += effect.logOdds();
        }
        List<Text> drivers = known.stream()
                .filter(effect -> effect.logOdds() != 0)
                .limit(DRIVERS)
                .map(Effect::text)
                .toList();
        return new Priority(
                accounts.period(), model.horizonMonths(), LogisticFunction.probability(logOdds), effects, drivers);
    }

    /** The factors with no value, which have no effect. */
    public List<PriorityFactor> unknown() {
        return PriorityFactors.ALL.stream()
                .filter(factor -> effects.get(factor.id()) == null)
                .toList();
    }

    /** Most chances are under 1%, so one decimal would not tell them apart. */
    public Text format() {
        return NumberText.percent(probability, 2);
    }

    public Text text() {
        return Text.of(
                "Priority {}: the fitted chance of a court case within {} months.",
                "Пріоритет {}: оцінена ймовірність судової справи протягом {} міс.",
                format(),
                horizonMonths);
    }
}
