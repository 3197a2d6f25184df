package org.solvencywatch.backtest.fit;

import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.priority.PriorityFactor.Direction;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.LogisticFunction;
import org.solvencywatch.analysis.scoring.PriorityModel;

/** Fits a whole priority model: the ranking, its twelve-month chance, and where its top 1% begins. */
public final class PriorityModelFitter {
    private static final double TOP = 0.01;
    private static final int DECIMALS = 6;

    /** With fewer cases within twelve months, or fewer after them, that chance is not fitted. */
    private static final int MIN_CASES = 10;

    private PriorityModelFitter() {}

    /** {@code unseen} is of the same fitter and companies. */
    public static PriorityModel fit(
            RankingFitter fitter, List<TrainingCompany> companies, CrossValidation unseen, int horizonMonths) {
        LogOddsModel ranking = fitter.fit(companies);
        double[] logOdds = companies.stream()
                .mapToDouble(company -> fitter.logOdds(ranking, company))
                .sorted()
                .toArray();
        double lastBelowTop = logOdds[logOdds.length - 1 - (int) (TOP * logOdds.length)];
        return new PriorityModel(
                horizonMonths,
                ranking,
                twelveMonths(companies, unseen.logOdds()),
                LogisticFunction.probability(lastBelowTop));
    }

    /**
     * Platt scaling: a logistic regression of the early cases on the log-odds. Those are from cross-validation, because
     * a model is too sure of the companies that it has seen.
     */
    static PriorityModel.@Nullable TwelveMonthCalibration twelveMonths(
            List<TrainingCompany> companies, double[] logOdds) {
        long early = companies.stream()
                .filter(company -> company.isCaseWithin(PriorityModel.YEAR))
                .count();
        long later = companies.stream().filter(TrainingCompany::isCase).count() - early;
        if (Math.min(early, later) < MIN_CASES) {
            return null;
        }
        double mean = StatUtils.mean(logOdds);
        double[][] rows = new double[logOdds.length][];
        boolean[] cases = new boolean[logOdds.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[] {1, logOdds[i] - mean};
            cases[i] = companies.get(i).isCaseWithin(PriorityModel.YEAR);
        }
        double[] fitted = new LogisticRegression(rows, cases, List.of(Direction.EITHER, Direction.RAISES), 1).fit();
        double slope = DecimalRounding.toDecimals(fitted[1], DECIMALS);
        return slope > 0
                ? new PriorityModel.TwelveMonthCalibration(
                        DecimalRounding.toDecimals(fitted[0] - slope * mean, DECIMALS), slope)
                : null;
    }
}
