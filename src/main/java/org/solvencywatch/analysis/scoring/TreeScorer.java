package org.solvencywatch.analysis.scoring;

import java.util.List;

/**
 * Scores and explains trees in one walk down each. A node's value is the leaf that a typical company would reach from
 * it, and a step's change of value is the effect of the input that was asked about. So the effects add up exactly, a
 * typical input has none, and one that is held to a sign has an effect of that sign.
 */
final class TreeScorer {
    private static final int LEAF = -1;

    /** Nodes are in parallel arrays: the roots first, and then each split's two branches side by side. */
    private final int[] inputs;

    private final float[] thresholds;
    private final int[] firstBranches;
    private final double[] values;
    private final int roots;
    private final double typicalSum;
    private int used;

    TreeScorer(List<TreeNode> trees, float[] typical) {
        int nodes = trees.stream().mapToInt(TreeNode::size).sum();
        inputs = new int[nodes];
        thresholds = new float[nodes];
        firstBranches = new int[nodes];
        values = new double[nodes];
        roots = trees.size();
        used = roots;
        for (int root = 0; root < roots; root++) {
            place(trees.get(root), root, typical);
        }
        typicalSum = walk(typical, new double[typical.length]);
    }

    private void place(TreeNode node, int at, float[] typical) {
        if (node instanceof TreeNode.Split split) {
            int below = used;
            used += 2;
            inputs[at] = split.input();
            thresholds[at] = split.threshold();
            firstBranches[at] = below;
            place(split.below(), below, typical);
            place(split.otherwise(), below + 1, typical);
            values[at] = values[branch(at, typical)];
        } else {
            inputs[at] = LEAF;
            values[at] = ((TreeNode.Leaf) node).logOdds();
        }
    }

    /** The sum of a typical company's leaves. */
    double typicalSum() {
        return typicalSum;
    }

    /** Returns the sum of the company's leaves, and adds to {@code effects} how it comes from {@link #typicalSum}. */
    double walk(float[] company, double[] effects) {
        double sum = 0;
        for (int root = 0; root < roots; root++) {
            int at = root;
            while (inputs[at] != LEAF) {
                int next = branch(at, company);
                effects[inputs[at]] += values[next] - values[at];
                at = next;
            }
            sum += values[at];
        }
        return sum;
    }

    /** The next node. The sign bit of value − threshold picks it, because an "if" here is often mispredicted. */
    private int branch(int at, float[] company) {
        return firstBranches[at] + 1 + (Float.floatToRawIntBits(company[inputs[at]] - thresholds[at] + 0f) >> 31);
    }
}
