package org.solvencywatch.backtest.fit;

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

class LogisticRegressionTest {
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
