package org.solvencywatch.analysis.scoring;

import java.util.TreeMap;

/** Spells a model out for a digest. Numbers are written as their bits, since JDKs print decimals differently. */
final class CanonicalModelText {
    private final StringBuilder text = new StringBuilder();

    CanonicalModelText add(String word) {
        text.append(word).append(' ');
        return this;
    }

    CanonicalModelText add(double number) {
        return add(Long.toHexString(Double.doubleToLongBits(number)));
    }

    CanonicalModelText add(LogOddsModel ranking) {
        if (ranking instanceof LinearModel linear) {
            add("logistic").add(linear.intercept());
            linear.weights().forEach(this::add);
        } else if (ranking instanceof BoostedTrees boosted) {
            add("trees").add(boosted.base());
            new TreeMap<>(boosted.activities())
                    .forEach((activity, effect) -> add(activity).add(effect));
            boosted.trees().forEach(this::add);
        }
        ranking.inputs().forEach(input -> add(input.factor()).add(input.typical()));
        return this;
    }

    private void add(TreeNode node) {
        if (node instanceof TreeNode.Split split) {
            add("if").add(split.input()).add(split.threshold());
            add(split.below());
            add(split.otherwise());
        } else {
            add(((TreeNode.Leaf) node).logOdds());
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
