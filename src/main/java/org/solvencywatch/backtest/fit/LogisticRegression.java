package org.solvencywatch.backtest.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.scoring.LogisticFunction;

/** A logistic regression with a ridge penalty and given signs, fitted by Newton's method on an active set. */
final class LogisticRegression {
    private static final int MAX_STEPS = 500;
    private static final double SETTLED = 1e-10;

    /** The slope and the curvature of the penalised log-likelihood. */
    private record Derivatives(RealVector slope, RealMatrix curvature) {}

    private final double[][] rows;
    private final boolean[] cases;
    private final List<PriorityFactor.Direction> directions;
    private final double ridge;

    /** Each row starts with a 1 for the intercept, which is not penalised. There is a direction for each column. */
    LogisticRegression(double[][] rows, boolean[] cases, List<PriorityFactor.Direction> directions, double ridge) {
        this.rows = rows;
        this.cases = cases;
        this.directions = directions;
        this.ridge = ridge;
    }

    double[] fit() {
        double[] weights = new double[directions.size()];
        BitSet held = new BitSet();
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            Derivatives at = derivatives(weights);
            double[] step = newtonStep(at, held);
            double longest = new ArrayRealVector(step).getLInfNorm();
            if (longest > SETTLED) {
                // Far from the optimum a full step overshoots.
                advance(weights, step, Math.min(1, 1 / longest), held);
                continue;
            }
            OptionalInt pulled = held.stream()
                    .filter(j -> Math.abs(at.slope().getEntry(j)) > SETTLED * rows.length
                            && directions.get(j).allows(at.slope().getEntry(j)))
                    .findFirst();
            if (pulled.isEmpty()) {
                return weights;
            }
            held.clear(pulled.getAsInt());
        }
        throw new IllegalStateException("the fit did not settle in " + MAX_STEPS + " steps");
    }

    /** Takes the step, but stops where a weight would change its sign, and holds that weight at zero. */
    private void advance(double[] weights, double[] step, double share, BitSet held) {
        double taken = share;
        int blocking = -1;
        for (int j = 0; j < weights.length; j++) {
            if (!directions.get(j).allows(weights[j] + taken * step[j])) {
                taken = -weights[j] / step[j];
                blocking = j;
            }
        }
        for (int j = 0; j < weights.length; j++) {
            double moved = weights[j] + taken * step[j];
            weights[j] = j == blocking || !directions.get(j).allows(moved) ? 0 : moved;
        }
        if (blocking >= 0) {
            held.set(blocking);
        }
    }

    private double[] newtonStep(Derivatives at, BitSet held) {
        int[] free =
                IntStream.range(0, directions.size()).filter(j -> !held.get(j)).toArray();
        RealVector solved = new CholeskyDecomposition(at.curvature().getSubMatrix(free, free))
                .getSolver()
                .solve(new ArrayRealVector(
                        Arrays.stream(free).mapToDouble(at.slope()::getEntry).toArray()));
        double[] step = new double[directions.size()];
        for (int k = 0; k < free.length; k++) {
            step[free[k]] = solved.getEntry(k);
        }
        return step;
    }

    private Derivatives derivatives(double[] weights) {
        double[] slope = new double[weights.length];
        double[][] curvature = new double[weights.length][weights.length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double chance = LogisticFunction.probability(logOdds(weights, row));
            for (int j = 0; j < row.length; j++) {
                slope[j] += ((cases[i] ? 1 : 0) - chance) * row[j];
                for (int k = 0; k <= j; k++) {
                    curvature[j][k] += chance * (1 - chance) * row[j] * row[k];
                    curvature[k][j] = curvature[j][k];
                }
            }
        }
        for (int j = 1; j < weights.length; j++) {
            slope[j] -= ridge * weights[j];
            curvature[j][j] += ridge;
        }
        return new Derivatives(new ArrayRealVector(slope), MatrixUtils.createRealMatrix(curvature));
    }

    private static double logOdds(double[] weights, double[] row) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += weights[j] * row[j];
        }
        return sum;
    }
}
