package org.solvencywatch.backtest.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.scoring.BoostedTrees;
import org.solvencywatch.analysis.scoring.LogOddsModel;

/** Fits boosted trees to the figures, and then an effect of each activity to what the trees left unexplained. */
public final class TreeFitter implements RankingFitter {
    private static final int TYPICAL_DIGITS = 3;

    @Override
    public BoostedTrees fit(List<TrainingCompany> companies) {
        List<LogOddsModel.Input> inputs = inputs(companies);
        double cases =
                (double) companies.stream().filter(TrainingCompany::isCase).count();
        double base = DecimalRounding.toDecimals(StrictMath.log(cases / (companies.size() - cases)), 6);
        BoostedTrees ofFigures;
        try (XgboostBooster booster = XgboostBooster.train(TreeTrainingRows.of(companies, inputs), base)) {
            ofFigures = new BoostedTrees(base, inputs, booster.trees(), Map.of());
        }
        return new BoostedTrees(base, inputs, ofFigures.trees(), ActivityEffects.of(companies, ofFigures));
    }

    @Override
    public double logOdds(LogOddsModel model, TrainingCompany company) {
        return model.logOdds(company.figures(), company.activity());
    }

    /** A factor's typical value is its median. */
    static List<LogOddsModel.Input> inputs(List<TrainingCompany> companies) {
        List<PriorityFactor> factors = PriorityFactors.OF_TREES;
        return IntStream.range(0, factors.size())
                .mapToObj(j -> {
                    double[] known = companies.stream()
                            .mapToDouble(company -> company.figures()[j])
                            .filter(x -> !Double.isNaN(x))
                            .toArray();
                    Arrays.sort(known);
                    double median = known.length == 0 ? 0 : known[known.length / 2];
                    return new LogOddsModel.Input(
                            factors.get(j).id(), DecimalRounding.toDigits(median, TYPICAL_DIGITS));
                })
                .toList();
    }
}
