package org.solvencywatch.analysis.priority;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Logistic;
import org.solvencywatch.analysis.formula.NamedNumbers;
import org.solvencywatch.analysis.rules.Coefficients;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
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

    private record Effect(Factor factor, Factor.Reading reading, Coefficients.Weight weight, double logOdds) {

        Text words() {
            return Text.of(
                    "{}: {} typical ({} thousand UAH), which {} the odds × {}.",
                    "{}: {} за типовий рівень ({} тис. грн), це {} шанси × {}.",
                    factor.name().capitalised(),
                    reading.value() > weight.typical() ? Text.of("above", "вище") : Text.of("below", "нижче"),
                    reading.amounts(),
                    logOdds() > 0 ? Text.of("raises", "підвищує") : Text.of("lowers", "знижує"),
                    // A user's own model could take the odds beyond what a double holds.
                    Numbers.rounded(Math.min(StrictMath.exp(logOdds()), Double.MAX_VALUE), 2, List.of(0.0, 1.0)));
        }
    }

    /** Null where there is no balance. */
    public static @Nullable Priority of(Accounts accounts) {
        if (accounts.balance() == null) {
            return null;
        }
        Coefficients model = accounts.rules().priority();
        List<Effect> known = new ArrayList<>();
        for (Factor factor : Factors.ALL) {
            Factor.Reading reading = factor.read(accounts);
            if (reading != null) {
                Coefficients.Weight weight = model.of(factor.id());
                known.add(new Effect(factor, reading, weight, weight.effectOf(reading.value())));
            }
        }
        known.sort(Comparator.comparingDouble(effect -> -Math.abs(effect.logOdds())));
        NamedNumbers effects = new NamedNumbers(known.size());
        double logOdds = model.intercept();
        for (Effect effect : known) {
            effects.add(effect.factor().id(), effect.logOdds());
            logOdds += effect.logOdds();
        }
        List<Text> drivers = known.stream()
                .filter(effect -> effect.logOdds() != 0)
                .limit(DRIVERS)
                .map(Effect::words)
                .toList();
        return new Priority(accounts.period(), model.horizonMonths(), Logistic.chance(logOdds), effects, drivers);
    }

    /** These have no effect. */
    public List<Factor> unknown() {
        return Factors.ALL.stream()
                .filter(factor -> effects.get(factor.id()) == null)
                .toList();
    }

    /** Most chances are under 1%, so one decimal would not tell them apart. */
    public Text shown() {
        return Numbers.percent(probability, 2);
    }

    public Text words() {
        return Text.of(
                "Priority {}: the fitted chance of a court case within {} months.",
                "Пріоритет {}: оцінена ймовірність судової справи протягом {} міс.",
                shown(),
                horizonMonths);
    }
}
