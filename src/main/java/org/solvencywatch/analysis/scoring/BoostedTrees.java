package org.solvencywatch.analysis.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gradient-boosted trees: log-odds = base + one leaf of each tree + the effect of the activity. */
public final class BoostedTrees implements LogOddsModel {
    private final double base;
    private final List<Input> inputs;
    private final List<TreeNode> trees;
    private final Map<String, Double> activities;
    private final TreeScorer scorer;

    public BoostedTrees(double base, List<Input> inputs, List<TreeNode> trees, Map<String, Double> activities) {
        this.base = base;
        this.inputs = List.copyOf(inputs);
        this.trees = List.copyOf(trees);
        this.activities = Map.copyOf(activities);
        double[] unknown = new double[inputs.size()];
        Arrays.fill(unknown, Double.NaN);
        scorer = new TreeScorer(trees, orTypical(unknown));
    }

    public double base() {
        return base;
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    public List<TreeNode> trees() {
        return trees;
    }

    /** Effects by KVED class; one that is not listed has none. */
    public Map<String, Double> activities() {
        return activities;
    }

    @Override
    public Explanation explain(double[] values, @Nullable String activity) {
        double[] effects = new double[values.length];
        double leaves = scorer.walk(orTypical(values), effects);
        double ofActivity = activity == null ? 0 : activities.getOrDefault(activity, 0.0);
        return new Explanation(base + leaves + ofActivity, base + scorer.typicalSum(), effects, ofActivity);
    }

    private float[] orTypical(double[] values) {
        float[] known = new float[values.length];
        for (int i = 0; i < known.length; i++) {
            known[i] = (float) (Double.isNaN(values[i]) ? inputs.get(i).typical() : values[i]);
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoostedTrees that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(base, inputs, trees, activities);
    }
}
