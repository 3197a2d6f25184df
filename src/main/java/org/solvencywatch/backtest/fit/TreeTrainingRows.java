package org.solvencywatch.backtest.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.scoring.LogOddsModel;

/**
 * The matrix that trees are trained on. An unknown factor is given its typical value, as when scoring. Companies come
 * again with their history hidden, and with their income hidden too, so that the trees learn what such a filing is
 * worth, and not that the few real companies without history happened to do well or badly.
 *
 * @param values row after row
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; XGBoost takes arrays.
record TreeTrainingRows(float[] values, float[] labels, float[] weights) {
    private static final long SEED = 1;

    /** Which factors a copy of a company has hidden, and that copy's share of its weight. */
    private record FactorMask(double share, Predicate<PriorityFactor> hides) {}

    private static final List<FactorMask> MASKS = List.of(
            new FactorMask(0.75, factor -> false),
            new FactorMask(0.15, PriorityFactor::needsHistory),
            new FactorMask(0.10, factor -> factor.needsHistory() || factor.needsIncome()));

    private record Row(TrainingCompany company, double weight, List<Boolean> hidden) {}

    static TreeTrainingRows of(List<TrainingCompany> companies, List<LogOddsModel.Input> inputs) {
        List<Row> rows = rows(companies);
        int width = inputs.size();
        float[] values = new float[Math.multiplyExact(rows.size(), width)];
        float[] labels = new float[rows.size()];
        float[] weights = new float[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            labels[i] = row.company().isCase() ? 1 : 0;
            weights[i] = (float) row.weight();
            for (int j = 0; j < width; j++) {
                double figure = row.company().figures()[j];
                values[i * width + j] = (float)
                        (row.hidden().get(j) || Double.isNaN(figure)
                                ? inputs.get(j).typical()
                                : figure);
            }
        }
        return new TreeTrainingRows(values, labels, weights);
    }

    /** Cases are few, so each comes under every mask. The other companies are sampled for the masks that hide something, to save time. */
    private static List<Row> rows(List<TrainingCompany> companies) {
        Random random = new Random(SEED);
        double whole = MASKS.get(0).share();
        List<Row> rows = new ArrayList<>();
        for (FactorMask mask : MASKS) {
            List<Boolean> hidden =
                    PriorityFactors.OF_TREES.stream().map(mask.hides()::test).toList();
            for (TrainingCompany company : companies) {
                if (company.isCase()) {
                    rows.add(new Row(company, mask.share(), hidden));
                } else if (random.nextDouble() < mask.share() / whole) {
                    rows.add(new Row(company, whole, hidden));
                }
            }
        }
        return rows;
    }

    int count() {
        return labels.length;
    }
}
