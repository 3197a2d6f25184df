package org.solvencywatch.backtest.fit;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.scoring.LogisticFunction;
import org.solvencywatch.analysis.scoring.TreeNode;

/** Trees trained by XGBoost, in native memory until closed. See {@link XgboostLibrary} before using it. */
record XgboostBooster(Booster booster) implements AutoCloseable {
    private static final int TREES = 200;
    private static final int LEAF_DECIMALS = 6;

    /** Chosen by cross-validation; see docs/priority.md. One thread, so that every machine adds in the same order. */
    private static final Map<String, Object> SETTINGS = Map.ofEntries(
            entry("objective", "binary:logistic"),
            entry("tree_method", "hist"),
            entry("eta", 0.05),
            entry("max_depth", 4),
            entry("colsample_bytree", 0.3),
            entry("subsample", 0.8),
            entry("lambda", 2),
            entry("min_child_weight", 3),
            entry("max_bin", 64),
            entry("seed", 1),
            entry("nthread", 1),
            entry("verbosity", 0));

    /** {@code base} are the log-odds that the trees add to. */
    static XgboostBooster train(TreeTrainingRows rows, double base) {
        Map<String, Object> settings = new HashMap<>(SETTINGS);
        settings.put("base_score", LogisticFunction.probability(base));
        settings.put("monotone_constraints", signs());
        try {
            DMatrix matrix = new DMatrix(rows.values(), rows.count(), PriorityFactors.OF_TREES.size(), Float.NaN);
            try {
                matrix.setLabel(rows.labels());
                matrix.setWeight(rows.weights());
                return new XgboostBooster(XGBoost.train(matrix, settings, TREES, Map.of(), null, null));
            } finally {
                matrix.dispose();
            }
        } catch (XGBoostError e) {
            throw new IllegalStateException("XGBoost could not fit the trees", e);
        }
    }

    private static String signs() {
        return PriorityFactors.OF_TREES.stream()
                .map(factor -> switch (factor.direction()) {
                    case RAISES -> "1";
                    case LOWERS -> "-1";
                    case EITHER -> "0";
                })
                .collect(joining(",", "(", ")"));
    }

    List<TreeNode> trees() {
        try {
            List<TreeNode> trees = new ArrayList<>();
            new ObjectMapper()
                    .readTree(booster.toByteArray("json"))
                    .requiredAt("/learner/gradient_booster/model/trees")
                    .forEach(tree -> trees.add(node(tree, 0)));
            return List.copyOf(trees);
        } catch (XGBoostError e) {
            throw new IllegalStateException("XGBoost could not give its trees", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** XGBoost keeps a tree as parallel arrays, in which a leaf has no left child and its value in place of a threshold. */
    private static TreeNode node(JsonNode tree, int id) {
        int left = tree.required("left_children").required(id).intValue();
        JsonNode number = tree.required("split_conditions").required(id);
        return left < 0
                ? new TreeNode.Leaf(DecimalRounding.toDecimals(number.doubleValue(), LEAF_DECIMALS))
                : new TreeNode.Split(
                        tree.required("split_indices").required(id).intValue(),
                        number.floatValue() + 0f,
                        node(tree, left),
                        node(tree, tree.required("right_children").required(id).intValue()));
    }

    @Override
    public void close() {
        booster.dispose();
    }
}
