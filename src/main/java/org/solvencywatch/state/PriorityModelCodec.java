package org.solvencywatch.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.analysis.scoring.BoostedTrees;
import org.solvencywatch.analysis.scoring.LinearModel;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.analysis.scoring.TreeNode;

/** Encodes the priority model of the stored rules. */
final class PriorityModelCodec {
    private static final int FIRST_FORMAT_WITH_TREES = 4;

    /** In place of a split's input. */
    private static final int LEAF = -1;

    private PriorityModelCodec() {}

    static void write(StateEncoder out, PriorityModel model) {
        out.writeLong(model.horizonMonths())
                .writeOptional(
                        model.twelveMonths(),
                        (to, year) -> to.writeDouble(year.intercept()).writeDouble(year.slope()))
                .writeOptional(model.highPriority(), StateEncoder::writeDouble)
                .writeLong(model.ranking().inputs().size());
        model.ranking()
                .inputs()
                .forEach(input -> out.writeString(input.factor()).writeDouble(input.typical()));
        if (model.ranking() instanceof BoostedTrees boosted) {
            out.writeBoolean(true)
                    .writeDouble(boosted.base())
                    .writeLong(boosted.trees().size());
            boosted.trees().forEach(tree -> write(out, tree));
            out.writeLong(boosted.activities().size());
            new TreeMap<>(boosted.activities())
                    .forEach((activity, effect) -> out.writeString(activity).writeDouble(effect));
        } else {
            LinearModel linear = (LinearModel) model.ranking();
            out.writeBoolean(false).writeDouble(linear.intercept());
            linear.weights().forEach(out::writeDouble);
        }
    }

    private static void write(StateEncoder out, TreeNode node) {
        if (node instanceof TreeNode.Split split) {
            out.writeLong(split.input()).writeDouble(split.threshold());
            write(out, split.below());
            write(out, split.otherwise());
        } else {
            out.writeLong(LEAF).writeDouble(((TreeNode.Leaf) node).logOdds());
        }
    }

    static PriorityModel read(StateDecoder in) {
        if (in.format() < FIRST_FORMAT_WITH_TREES) {
            return readWeights(in);
        }
        int horizon = in.readInt();
        var twelveMonths =
                in.readOptional(from -> new PriorityModel.TwelveMonthCalibration(from.readDouble(), from.readDouble()));
        Double highPriority = in.readOptional(StateDecoder::readDouble);
        List<LogOddsModel.Input> inputs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            inputs.add(new LogOddsModel.Input(in.readString(), in.readDouble()));
        }
        LogOddsModel ranking = in.readBoolean() ? readTrees(in, inputs) : readLinear(in, inputs);
        return new PriorityModel(horizon, ranking, twelveMonths, highPriority);
    }

    private static LinearModel readLinear(StateDecoder in, List<LogOddsModel.Input> inputs) {
        double intercept = in.readDouble();
        List<Double> weights = new ArrayList<>();
        while (weights.size() < inputs.size()) {
            weights.add(in.readDouble());
        }
        return new LinearModel(intercept, inputs, weights);
    }

    private static BoostedTrees readTrees(StateDecoder in, List<LogOddsModel.Input> inputs) {
        double base = in.readDouble();
        List<TreeNode> trees = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            trees.add(readNode(in));
        }
        Map<String, Double> activities = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            activities.put(in.readString(), in.readDouble());
        }
        return new BoostedTrees(base, inputs, trees, activities);
    }

    private static TreeNode readNode(StateDecoder in) {
        int input = in.readInt();
        double number = in.readDouble();
        return input == LEAF
                ? new TreeNode.Leaf(number)
                : new TreeNode.Split(input, (float) number, readNode(in), readNode(in));
    }

    /** Format 3 knew the logistic form alone. */
    private static PriorityModel readWeights(StateDecoder in) {
        List<LogOddsModel.Input> inputs = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String factor = in.readString();
            weights.add(in.readDouble());
            inputs.add(new LogOddsModel.Input(factor, in.readDouble()));
        }
        return new PriorityModel(in.readInt(), new LinearModel(in.readDouble(), inputs, weights), null, null);
    }
}
