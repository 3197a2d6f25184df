package org.solvencywatch.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.solvencywatch.analysis.formula.Logistic;
import org.solvencywatch.analysis.priority.Factor;
import org.solvencywatch.analysis.priority.Factors;
import org.solvencywatch.analysis.rules.Coefficients;

/** Fits some of the priority's factors to a cohort. */
final class Refit {
    static final int FOLDS = 10;

    /** On standardised factors. It weighs about as much as 15 cases that say a factor has no effect. */
    static final double RIDGE = 15;

    /** A factor that hardly varies in the cohort must not get a huge weight for those outside it. */
    private static final double LEAST_SPREAD = 0.05;

    private static final long SEED = 1;

    private record Spread(double mean, double deviation) {
        static Spread of(double[] column, int[] companies) {
            double[] known = Arrays.stream(companies)
                    .mapToDouble(i -> column[i])
                    .filter(x -> !Double.isNaN(x))
                    .toArray();
            return known.length == 0
                    ? new Spread(0, 1)
                    : new Spread(StatUtils.mean(known), Math.max(LEAST_SPREAD, Math.sqrt(StatUtils.variance(known))));
        }

        double standardised(double value) {
            return Double.isNaN(value) ? 0 : (value - mean) / deviation;
        }
    }

    private final Cohort cohort;
    private final List<Factor> factors;
    private final List<double[]> columns;
    private final double ridge;

    private Refit(Cohort cohort, List<Factor> factors, double ridge) {
        this.cohort = cohort;
        this.factors = factors;
        this.columns = factors.stream().map(cohort::column).toList();
        this.ridge = ridge;
    }

    static Refit ofPriority(Cohort cohort) {
        return new Refit(cohort, Factors.ALL, RIDGE);
    }

    /** One factor cannot overfit much, and the full penalty would handicap the baseline. */
    static Refit ofLiabilities(Cohort cohort) {
        return new Refit(cohort, List.of(Factors.LIABILITIES), 1);
    }

    /** Every fold needs a company of each sort. */
    static boolean isPossible(Cohort cohort) {
        return Math.min(cohort.cases(), cohort.size() - cohort.cases()) >= FOLDS;
    }

    Coefficients onAll() {
        return on(cohort.all());
    }

    /**
     * What a model that has not seen a company says of it.
     *
     * @param places its place within its own fold, 0 to 1. Chances from different folds would understate the AUC, because a
     *     fold of hard cases leaves a bolder model behind
     */
    @SuppressWarnings("ArrayRecordComponent") // As in Scores.
    record Unseen(double[] chances, double[] places) {}

    Unseen crossValidated() {
        int[] folds = folds();
        double[] chances = new double[folds.length];
        double[] places = new double[folds.length];
        for (int each = 0; each < FOLDS; each++) {
            int fold = each;
            Coefficients model = on(IntStream.range(0, folds.length)
                    .filter(i -> folds[i] != fold)
                    .toArray());
            int[] members = IntStream.range(0, folds.length)
                    .filter(i -> folds[i] == fold)
                    .toArray();
            double[] said =
                    Arrays.stream(members).mapToDouble(i -> chance(model, i)).toArray();
            double[] placed = Roc.sharesBelow(said, said);
            for (int k = 0; k < members.length; k++) {
                chances[members[k]] = said[k];
                places[members[k]] = placed[k];
            }
        }
        return new Unseen(chances, places);
    }

    /** The cases are dealt out evenly, and so are the rest. */
    private int[] folds() {
        List<Integer> order =
                IntStream.range(0, cohort.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(SEED));
        order.sort(Comparator.comparing(cohort::isCase));
        int[] folds = new int[order.size()];
        IntStream.range(0, folds.length).forEach(place -> folds[order.get(place)] = place % FOLDS);
        return folds;
    }

    private Coefficients on(int[] companies) {
        List<Spread> spreads =
                columns.stream().map(column -> Spread.of(column, companies)).toList();
        double[][] rows = new double[companies.length][1 + factors.size()];
        boolean[] cases = new boolean[companies.length];
        for (int i = 0; i < companies.length; i++) {
            cases[i] = cohort.isCase(companies[i]);
            rows[i][0] = 1;
            for (int j = 0; j < factors.size(); j++) {
                rows[i][j + 1] = spreads.get(j).standardised(columns.get(j)[companies[i]]);
            }
        }
        List<Factor.Direction> directions = Stream.concat(
                        Stream.of(Factor.Direction.EITHER), factors.stream().map(Factor::direction))
                .toList();
        double[] fitted = new Logit(rows, cases, directions, ridge).fit();
        Map<String, Coefficients.Weight> weights = new LinkedHashMap<>();
        for (int j = 0; j < factors.size(); j++) {
            Spread spread = spreads.get(j);
            weights.put(
                    factors.get(j).id(), new Coefficients.Weight(fitted[j + 1] / spread.deviation(), spread.mean()));
        }
        return new Coefficients(cohort.outcomes().horizonMonths(), fitted[0], weights);
    }

    private double chance(Coefficients model, int company) {
        double logOdds = model.intercept();
        for (int j = 0; j < factors.size(); j++) {
            double value = columns.get(j)[company];
            logOdds += Double.isNaN(value) ? 0 : model.of(factors.get(j).id()).effectOf(value);
        }
        return Logistic.chance(logOdds);
    }
}
