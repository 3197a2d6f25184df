package org.solvencywatch.backtest.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.solvencywatch.analysis.priority.LinearFactor;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.scoring.LinearModel;
import org.solvencywatch.analysis.scoring.LogOddsModel;

/** Fits the logistic form, on the first {@code count} of {@link LinearFactor#ALL}. */
public final class LinearFitter implements RankingFitter {
    /** The ridge penalty on standardised factors is about as strong as 15 cases in which a factor has no effect. */
    public static final LinearFitter ALL_FACTORS = new LinearFitter(LinearFactor.ALL.size(), 15);

    /** One factor cannot overfit much, and the full penalty would handicap the baseline. */
    public static final LinearFitter LIABILITIES_ALONE = new LinearFitter(1, 1);

    /** A floor on the standard deviation, so that a nearly constant factor gets no huge weight. */
    private static final double MIN_SPREAD = 0.05;

    private static final int DECIMALS = 6;

    private record Spread(double mean, double deviation) {
        static Spread of(List<TrainingCompany> companies, int factor) {
            double[] known = companies.stream()
                    .mapToDouble(company -> company.linear()[factor])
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

    private final int count;
    private final double ridge;

    private LinearFitter(int count, double ridge) {
        this.count = count;
        this.ridge = ridge;
    }

    @Override
    public LinearModel fit(List<TrainingCompany> companies) {
        List<Spread> spreads =
                IntStream.range(0, count).mapToObj(j -> Spread.of(companies, j)).toList();
        double[][] rows = new double[companies.size()][1 + count];
        boolean[] cases = new boolean[companies.size()];
        for (int i = 0; i < rows.length; i++) {
            cases[i] = companies.get(i).isCase();
            rows[i][0] = 1;
            for (int j = 0; j < count; j++) {
                rows[i][j + 1] = spreads.get(j).standardised(companies.get(i).linear()[j]);
            }
        }
        List<PriorityFactor> factors =
                LinearFactor.ALL.stream().limit(count).map(LinearFactor::factor).toList();
        List<PriorityFactor.Direction> directions = Stream.concat(
                        Stream.of(PriorityFactor.Direction.EITHER),
                        factors.stream().map(PriorityFactor::direction))
                .toList();
        double[] fitted = new LogisticRegression(rows, cases, directions, ridge).fit();
        List<LogOddsModel.Input> inputs = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            Spread spread = spreads.get(j);
            inputs.add(
                    new LogOddsModel.Input(factors.get(j).id(), DecimalRounding.toDecimals(spread.mean(), DECIMALS)));
            weights.add(DecimalRounding.toDecimals(fitted[j + 1] / spread.deviation(), DECIMALS));
        }
        return new LinearModel(DecimalRounding.toDecimals(fitted[0], DECIMALS), inputs, weights);
    }

    @Override
    public double logOdds(LogOddsModel model, TrainingCompany company) {
        return model.logOdds(Arrays.copyOf(company.linear(), count), null);
    }
}
