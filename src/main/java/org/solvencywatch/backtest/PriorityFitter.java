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
import org.solvencywatch.analysis.formula.LogisticFunction;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.rules.PriorityWeights;

/** Fits the priority's logistic model to a cohort, and cross-validates it. */
final class PriorityFitter {
    static final int FOLDS = 10;

    /** The ridge penalty on standardised factors: about as strong as 15 cases in which a factor has no effect. */
    static final double RIDGE = 15;

    /** A floor on the standard deviation, so that a nearly constant factor gets no huge weight. */
    private static final double MIN_SPREAD = 0.05;

    private static final long SEED = 1;

    private record Spread(double mean, double deviation) {
        static Spread of(double[] column, int[] companies) {
            double[] known = Arrays.stream(companies)
                    .mapToDouble(i -> column[i])
                    .filter(x -> !Double.isNaN(x))
                    .toArray();
            return known.length == 0
                    ? new Spread(0, 1)
                    : new Spread(StatUtils.mean(known), Math.max(MIN_SPREAD, Math.sqrt(StatUtils.variance(known))));
        }

        double standardised(double value) {
            return Double.isNaN(value) ? 0 : (value - mean) / deviation;
        }
    }

    private final Cohort cohort;
    private final List<PriorityFactor> factors;
    private final List<double[]> columns;
    private final double ridge;

    private PriorityFitter(Cohort cohort, List<PriorityFactor> factors, double ridge) {
        this.cohort = cohort;
        this.factors = factors;
        this.columns = factors.stream().map(cohort::column).toList();
        this.ridge = ridge;
    }

    static PriorityFitter ofPriority(Cohort cohort) {
        return new PriorityFitter(cohort, PriorityFactors.ALL, RIDGE);
    }

    /** One factor cannot overfit much, and the full penalty would handicap the baseline. */
    static PriorityFitter ofLiabilities(Cohort cohort) {
        return new PriorityFitter(cohort, List.of(PriorityFactors.LIABILITIES), 1);
    }

    /** Every fold needs a company with a case and one without. */
    static boolean isPossible(Cohort cohort) {
        return Math.min(cohort.cases(), cohort.size() - cohort.cases()) >= FOLDS;
    }

    PriorityWeights onAll() {
        return on(cohort.all());
    }

    /**
     * Each company's prediction from the model that was fitted without its fold.
     *
     * @param places its rank within its own fold, 0 to 1. Comparing chances across folds would understate the AUC,
     *     because each fold's model has its own scale
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would not fit a country.
    record OutOfFold(double[] chances, double[] places) {}

    OutOfFold crossValidated() {
        int[] folds = folds();
        double[] chances = new double[folds.length];
        double[] places = new double[folds.length];
        for (int each = 0; each < FOLDS; each++) {
            int fold = each;
            PriorityWeights model = on(IntStream.range(0, folds.length)
                    .filter(i -> folds[i] != fold)
                    .toArray());
            int[] members = IntStream.range(0, folds.length)
                    .filter(i -> folds[i] == fold)
                    .toArray();
            double[] predicted =
                    Arrays.stream(members).mapToDouble(i -> chance(model, i)).toArray();
            double[] placed = RocAuc.sharesBelow(predicted, predicted);
            for (int k = 0; k < members.length; k++) {
                chances[members[k]] = predicted[k];
                places[members[k]] = placed[k];
            }
        }
        return new OutOfFold(chances, places);
    }

    /** Assigns stratified folds: cases and other companies are each spread evenly. */
    private int[] folds() {
        List<Integer> order =
                IntStream.range(0, cohort.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(SEED));
        order.sort(Comparator.comparing(cohort::isCase));
        int[] folds = new int[order.size()];
        IntStream.range(0, folds.length).forEach(place -> folds[order.get(place)] = place % FOLDS);
        return folds;
    }

    private PriorityWeights on(int[] companies) {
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
        List<PriorityFactor.Direction> directions = Stream.concat(
                        Stream.of(PriorityFactor.Direction.EITHER),
                        factors.stream().map(PriorityFactor::direction))
                .toList();
        double[] fitted = new LogisticRegression(rows, cases, directions, ridge).fit();
        Map<String, PriorityWeights.Weight> weights = new LinkedHashMap<>();
        for (int j = 0; j < factors.size(); j++) {
            Spread spread = spreads.get(j);
            weights.put(
                    factors.get(j).id(), new PriorityWeights.Weight(fitted[j + 1] / spread.deviation(), spread.mean()));
        }
        return new PriorityWeights(cohort.outcomes().horizonMonths(), fitted[0], weights);
    }

    private double chance(PriorityWeights model, int company) {
        double logOdds = model.intercept();
        for (int j = 0; j < factors.size(); j++) {
            double value = columns.get(j)[company];
            logOdds += Double.isNaN(value) ? 0 : model.of(factors.get(j).id()).effectOf(value);
        }
        return LogisticFunction.probability(logOdds);
    }
}
