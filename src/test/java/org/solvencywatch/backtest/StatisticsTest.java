package org.solvencywatch.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
}
