package org.solvencywatch.backtest.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.priority.file.ModelFileWriter;
import org.solvencywatch.analysis.scoring.BoostedTrees;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.LogisticFunction;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.testing.TestModels;

/** On made-up companies that go to court for their liabilities, for being in KVED 46.90 and, against its sign, for cash. */
class TreeFitterTest {
    private static final int WIDTH = PriorityFactors.OF_TREES.size();
    private static final int CASH = PriorityFactors.OF_TREES.indexOf(PriorityFactors.named("cash"));
    private static final Random RANDOM = new Random(47);
    private static final List<TrainingCompany> COMPANIES =
            Stream.generate(TreeFitterTest::company).limit(5000).toList();

    private static TrainingCompany company() {
        double[] figures = RANDOM.doubles(WIDTH).toArray();
        String activity = RANDOM.nextBoolean() ? "46.90" : "10.71";
        double logOdds = -5 + 3 * figures[0] + 2 * figures[CASH] + (activity.equals("46.90") ? 1 : 0);
        // Amounts of many sizes and with many ties, and gaps: where Java and the library could part.
        figures[0] = Math.rint(Math.pow(10, 9 * figures[0])) / 10;
        figures[1] = RANDOM.nextInt(4) == 0 ? Double.NaN : RANDOM.nextInt(20) / 10.0;
        boolean isCase = RANDOM.nextDouble() < LogisticFunction.probability(logOdds);
        return new TrainingCompany(isCase ? 1 + RANDOM.nextInt(48) : 0, figures, new double[0], activity);
    }

    @BeforeAll
    static void needsTheLibrary() {
        TestModels.assumeTreesCanBeFitted();
    }

    @Test
    void aWrittenFileGivesInJavaTheScoresThatTheLibraryGives() throws XGBoostError {
        List<LogOddsModel.Input> inputs = TreeFitter.inputs(COMPANIES);
        TreeTrainingRows rows = TreeTrainingRows.of(COMPANIES, inputs);
        try (XgboostBooster booster = XgboostBooster.train(rows, -2)) {
            PriorityModel fitted =
                    new PriorityModel(48, new BoostedTrees(-2, inputs, booster.trees(), Map.of()), null, null);
            LogOddsModel read = ModelFileReader.read(ModelFileWriter.write(fitted, List.of()))
                    .ranking();

            // The first rows are the companies themselves, with nothing hidden.
            float[][] expected =
                    booster.booster().predict(new DMatrix(rows.values(), rows.count(), WIDTH, Float.NaN), true);

            assertThat(IntStream.range(0, COMPANIES.size())
                            .mapToDouble(i -> expected[i][0])
                            .distinct())
                    .hasSizeGreaterThan(4000);
            for (int i = 0; i < COMPANIES.size(); i++) {
                assertThat(read.explain(COMPANIES.get(i).figures(), null).logOdds())
                        .isCloseTo(expected[i][0], within(5e-5));
            }
        }
    }

    @Test
    void aFitIsRepeatableKeepsItsSignsAndIsCalibrated() {
        TreeFitter fitter = new TreeFitter();
        BoostedTrees ranking = fitter.fit(COMPANIES);
        double[] logOdds = COMPANIES.stream()
                .mapToDouble(company -> fitter.logOdds(ranking, company))
                .toArray();

        PriorityModel model = PriorityModelFitter.fit(fitter, COMPANIES, new CrossValidation(logOdds, List.of()), 48);

        assertThat(model.ranking()).isEqualTo(ranking);
        assertThat(ranking.activities().get("46.90")).isPositive();
        assertThat(ranking.activities().get("10.71")).isNegative();
        for (TrainingCompany company : COMPANIES.subList(0, 200)) {
            double[] richer = company.figures().clone();
            richer[CASH] += 0.5;
            assertThat(ranking.logOdds(richer, company.activity()))
                    .isLessThanOrEqualTo(fitter.logOdds(ranking, company));
        }
        assertThat(IntStream.range(0, logOdds.length)
                        .filter(i -> LogisticFunction.probability(logOdds[i]) > model.highPriority()))
                .hasSize(50);
        assertThat(IntStream.range(0, logOdds.length)
                        .mapToDouble(i -> model.probability12m(logOdds[i]))
                        .sum())
                .isCloseTo(
                        (double) COMPANIES.stream()
                                .filter(each -> each.isCaseWithin(12))
                                .count(),
                        within(1.0));
    }
}
