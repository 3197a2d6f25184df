package org.solvencywatch.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.priority.PriorityFactor;

class StatisticsTest {
    private static final double[] SCORES = {9, 7, 7, 4, 8, 7, 5, 4, 3, 2, 2, 1};

    private static final int[] ALL = IntStream.range(0, SCORES.length).toArray();

    private static boolean isCase(int company) {
        return company < 4;
    }

    @Test
    void theAreaCountsTiesAsHalfAndHasDeLongsInterval() {
        IntervalEstimate area = RocAuc.area(SCORES, StatisticsTest::isCase, List.of(ALL));

        // Placements of the cases: 1, 13/16, 13/16, 9/16. Of the others: 1/4, 1/2, 3/4, 7/8, 1, 1, 1, 1.
        assertThat(area.value()).isEqualTo(25.5 / 32);
        assertThat(area.low()).isCloseTo(25.5 / 32 - 1.959964 * Math.sqrt(0.0322266 / 4 + 0.0800781 / 8), within(1e-6));
        assertThat(area.high()).isEqualTo(1);
    }

    @Test
    void withinStrataOnlyTheirOwnPairsCount() {
        List<int[]> strata = List.of(new int[] {0, 4, 5}, new int[] {1, 3, 6, 7}, new int[] {8, 9}, new int[] {2});

        assertThat(RocAuc.area(SCORES, StatisticsTest::isCase, strata).value()).isEqualTo((2 + 2.5) / 6);
        assertThat(RocAuc.area(SCORES, StatisticsTest::isCase, strata.subList(2, 4)))
                .isNull();
    }

    @Test
    void oneCaseGivesNoCertainty() {
        assertThat(RocAuc.area(SCORES, i -> i == 0, List.of(ALL)).low()).isLessThan(0.5);
    }

    @Test
    void theIntervalsHoldTheTruthNineteenTimesInTwenty() {
        Random random = new Random(7);
        int[] all = IntStream.range(0, 600).toArray();
        List<int[]> strata = IntStream.range(0, 3)
                .mapToObj(k -> Arrays.stream(all).filter(i -> i % 3 == k).toArray())
                .toList();
        int areaHeld = 0;
        int leadHeld = 0;
        for (int trial = 0; trial < 500; trial++) {
            // Normal scores one deviation apart have an area of 0.7602; the strata's own offsets must not count.
            double[] first = Arrays.stream(all)
                    .mapToDouble(i -> random.nextGaussian() + (i < 60 ? 1 : 0) + i % 3)
                    .toArray();
            double[] noise = Arrays.stream(all)
                    .mapToDouble(i -> first[i] - (i < 60 ? 1 : 0) + random.nextGaussian())
                    .toArray();
            IntervalEstimate area = RocAuc.area(first, i -> i < 60, strata);
            IntervalEstimate lead = RocAuc.lead(first, noise, i -> i < 60, strata);
            areaHeld += area.low() < 0.7602 && 0.7602 < area.high() ? 1 : 0;
            leadHeld += lead.low() < 0.2602 && 0.2602 < lead.high() ? 1 : 0;
        }
        assertThat(List.of(areaHeld, leadHeld))
                .allSatisfy(held -> assertThat(held).isBetween(460, 490));
    }

    @Test
    void aShareHasClopperAndPearsonsInterval() {
        assertThat(IntervalEstimate.share(3, 10).low()).isCloseTo(0.066740, within(1e-5));
        assertThat(IntervalEstimate.share(3, 10).high()).isCloseTo(0.652453, within(1e-5));
        assertThat(IntervalEstimate.share(0, 10).high()).isCloseTo(1 - Math.pow(0.025, 0.1), within(1e-5));
        assertThat(IntervalEstimate.share(0, 0)).isNull();
    }

    @Test
    void aTieAcrossTheEndOfTheTopCountsProRata() {
        GainsCurve gains = GainsCurve.of(SCORES, StatisticsTest::isCase, ALL);

        assertThat(gains.casesInTop(2.0 / 12)).isEqualTo(0.25);
        assertThat(gains.casesInTop(3.0 / 12)).isCloseTo((1 + 2.0 / 3) / 4, within(1e-12));
        assertThat(gains.casesInTop(1)).isEqualTo(1);
    }

    @Test
    void withOneBinaryFactorTheFitIsTheLogOddsRatio() {
        double[][] rows = IntStream.range(0, 200)
                .mapToObj(i -> new double[] {1, i < 100 ? 0 : 1})
                .toArray(double[][]::new);
        boolean[] cases = new boolean[200];
        Arrays.fill(cases, 90, 140, true);

        assertThat(new LogisticRegression(
                                rows,
                                cases,
                                List.of(PriorityFactor.Direction.EITHER, PriorityFactor.Direction.RAISES),
                                0)
                        .fit())
                .containsExactly(new double[] {Math.log(1.0 / 9), Math.log(6)}, within(1e-9));
        assertThat(new LogisticRegression(
                                rows,
                                cases,
                                List.of(PriorityFactor.Direction.EITHER, PriorityFactor.Direction.LOWERS),
                                0)
                        .fit())
                .containsExactly(new double[] {Math.log(1.0 / 3), 0}, within(1e-9));
    }

    @Property(tries = 200, seed = "154")
    void noSmallMoveWithinTheSignsImprovesAFit(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[120][];
        boolean[] cases = new boolean[rows.length];
        double separation = 5 * random.nextDouble();
        for (int i = 0; i < rows.length; i++) {
            cases[i] = i < 12;
            double shared = random.nextGaussian() + (cases[i] ? separation : 0);
            rows[i] = new double[] {1, shared, shared + 0.3 * random.nextGaussian(), random.nextGaussian() - shared, 0};
        }
        List<PriorityFactor.Direction> signs = IntStream.range(0, 5)
                .mapToObj(j -> j == 0
                        ? PriorityFactor.Direction.EITHER
                        : List.of(PriorityFactor.Direction.values()).get(random.nextInt(3)))
                .toList();

        double[] fitted = new LogisticRegression(rows, cases, signs, 1).fit();

        for (int j = 0; j < fitted.length; j++) {
            assertThat(signs.get(j).allows(fitted[j])).isTrue();
            for (double move : new double[] {-1e-4, 1e-4}) {
                double[] moved = fitted.clone();
                moved[j] += move;
                if (signs.get(j).allows(moved[j])) {
                    assertThat(loss(rows, cases, moved)).isGreaterThan(loss(rows, cases, fitted));
                }
            }
        }
    }

    private static double loss(double[][] rows, boolean[] cases, double[] weights) {
        double loss = Arrays.stream(weights)
                .skip(1)
                .map(weight -> weight * weight / 2)
                .sum();
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double logOdds = IntStream.range(0, row.length)
                    .mapToDouble(j -> row[j] * weights[j])
                    .sum();
            loss += Math.log1p(Math.exp(cases[i] ? -logOdds : logOdds));
        }
        return loss;
    }
}
