package org.solvencywatch.analysis.scoring;

/** A decision tree, or a branch of one. */
public sealed interface TreeNode {
    /** What the tree adds to the log-odds. */
    record Leaf(double logOdds) implements TreeNode {}

    /** Asks whether an input is below a threshold, in single precision, as XGBoost does. */
    record Split(int input, float threshold, TreeNode below, TreeNode otherwise) implements TreeNode {}

    /** The number of nodes, with this one. */
    default int size() {
        return this instanceof Split split
                ? 1 + split.below().size() + split.otherwise().size()
                : 1;
    }
}
