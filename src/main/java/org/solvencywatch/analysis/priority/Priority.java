package org.solvencywatch.analysis.priority;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.ArrayNumberMap;
import org.solvencywatch.analysis.scoring.BoostedTrees;
import org.solvencywatch.analysis.scoring.EffectOrder;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.LogisticFunction;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * The fitted chance that a bankruptcy case is opened against a company.
 *
 * @param period the one whose figures it rests on
 * @param probability12m null where the model's horizon is shorter than twelve months
 * @param spreadEvenly whether the twelve-month chance is a share of the whole one, and was not fitted itself
 * @param effects what each known factor adds to {@code typicalLogOdds}, by id, the strongest first
 * @param drivers the strongest of them, in words
 * @param unknown the names of the factors with no value, which have no effect
 */
public record Priority(
        Period period,
        int horizonMonths,
        double probability,
        @Nullable Double probability12m,
        boolean spreadEvenly,
        double typicalLogOdds,
        Map<String, Double> effects,
        List<Text> drivers,
        List<Text> unknown) {
    private static final int DRIVERS = 4;

    /** A smaller effect is what rounding left of parts that cancel. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Null where there is no balance. */
    public static @Nullable Priority of(PeriodAccounts accounts) {
        if (accounts.balance() == null) {
            return null;
        }
        PriorityModel model = accounts.rules().priority();
        LogOddsModel ranking = model.ranking();
        int count = ranking.inputs().size();
        FactorReading[] readings = new FactorReading[count];
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            readings[i] = FactorReading.of(ranking, ranking.inputs().get(i), accounts);
            values[i] = readings[i].value();
        }
        String activity = PriorityFactors.activityOf(accounts);
        LogOddsModel.Explanation explained = ranking.explain(values, activity);

        // The activity's effect goes after those of the figures.
        double[] all = Arrays.copyOf(explained.effects(), ranking instanceof BoostedTrees ? count + 1 : count);
        Arrays.fill(all, count, all.length, explained.activityEffect());
        ArrayNumberMap effects = new ArrayNumberMap(all.length);
        List<Text> drivers = new ArrayList<>(DRIVERS);
        List<Text> unknown = new ArrayList<>();
        for (int i : EffectOrder.strongestFirst(all)) {
            boolean isDriver = drivers.size() < DRIVERS && Math.abs(all[i]) > NEGLIGIBLE;
            if (i < count && !Double.isNaN(values[i])) {
                effects.add(readings[i].factor().id(), all[i]);
                if (isDriver) {
                    drivers.add(DriverText.of(readings[i], all[i]));
                }
            } else if (i == count && activity != null) {
                effects.add(PriorityFactors.ACTIVITY, all[i]);
                if (isDriver) {
                    drivers.add(DriverText.ofActivity(activity, all[i]));
                }
            } else {
                unknown.add(i < count ? readings[i].factor().name() : DriverText.ACTIVITY);
            }
        }
        return new Priority(
                accounts.period(),
                model.horizonMonths(),
                LogisticFunction.probability(explained.logOdds()),
                model.probability12m(explained.logOdds()),
                model.spreadsEvenly(),
                explained.typicalLogOdds(),
                effects,
                drivers,
                unknown);
    }

    /** The months that the leading chance of this model is for: twelve, unless its whole horizon is shorter. */
    public static int leadingMonths(PriorityModel model) {
        return Math.min(PriorityModel.YEAR, model.horizonMonths());
    }

    /** Most chances are under 1%, so one decimal would not tell them apart. */
    public static Text percent(double chance) {
        return NumberText.percent(chance, 2);
    }

    /** The chance that screens and messages lead with. */
    public Text format() {
        return percent(probability12m == null ? probability : probability12m);
    }

    /** Words for a signal's message: the chance, and the limit that {@link #probability} exceeds. */
    public Text above(double limit) {
        Text whole = Text.of(
                "{}% within {} months, above {}",
                "{}% протягом {} міс., вище за {}",
                NumberText.rounded(100 * probability, 2, List.of((double) Math.round(10_000 * limit) / 100)),
                horizonMonths,
                percent(limit));
        return horizonMonths <= PriorityModel.YEAR
                ? Text.of("estimated probability {}", "розрахункова ймовірність {}", whole)
                : Text.of(
                        "estimated probability {} within 12 months ({})",
                        "розрахункова ймовірність {} протягом 12 міс. ({})",
                        format(),
                        whole);
    }

    public Text text() {
        if (horizonMonths <= PriorityModel.YEAR) {
            return Text.of(
                    "Review priority {}: the estimated probability of bankruptcy proceedings within {} months.",
                    "Пріоритет розгляду {}: розрахункова ймовірність відкриття справи про банкрутство протягом {} міс.",
                    format(),
                    horizonMonths);
        }
        return spreadEvenly
                ? Text.of(
                        "Review priority {}: the probability of bankruptcy proceedings within 12 months, if the estimated {} within {} months is spread evenly.",
                        "Пріоритет розгляду {}: ймовірність відкриття справи про банкрутство протягом 12 міс., якщо розрахункові {} за {} міс. розподілити рівномірно.",
                        format(),
                        percent(probability),
                        horizonMonths)
                : Text.of(
                        "Review priority {}: the estimated probability of bankruptcy proceedings within 12 months ({} within {} months).",
                        "Пріоритет розгляду {}: розрахункова ймовірність відкриття справи про банкрутство протягом 12 міс. ({} протягом {} міс.).",
                        format(),
                        percent(probability),
                        horizonMonths);
    }
}
