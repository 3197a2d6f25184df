package org.solvencywatch.analysis.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.priority.file.BuiltInPriorityModel;

class BoostedTreesTest {
    private static final BoostedTrees MODEL = (BoostedTrees) BuiltInPriorityModel.MODEL.ranking();

    @Property(tries = 1000, seed = "1317")
    void effectsAddUpToTheLeavesAndKeepTheirFactorsSigns(@ForAll long seed) {
        Random random = new Random(seed);
        List<LogOddsModel.Input> inputs = MODEL.inputs();
        double[] own = inputs.stream()
                .mapToDouble(input -> switch (random.nextInt(6)) {
                    case 0 -> Double.NaN;
                    case 1 -> input.typical();
                    case 2 -> -0.0;
                    default -> (input.typical() + 0.01) * Math.exp(3 * random.nextGaussian());
                })
                .toArray();
        // Exactly on a threshold, or the nearest number below it.
        TreeNode.Split split =
                (TreeNode.Split) MODEL.trees().get(random.nextInt(MODEL.trees().size()));
        own[split.input()] = random.nextBoolean() ? split.threshold() : Math.nextDown(split.threshold());

        LogOddsModel.Explanation explained = MODEL.explain(own, null);

        assertThat(explained.logOdds())
                .isCloseTo(
                        MODEL.base()
                                + MODEL.trees().stream()
                                        .mapToDouble(tree -> leaf(tree, own))
                                        .sum(),
                        within(1e-12))
                .isCloseTo(
                        explained.typicalLogOdds()
                                + Arrays.stream(explained.effects()).sum(),
                        within(1e-12));
        for (int i = 0; i < own.length; i++) {
            double above = Double.isNaN(own[i]) ? 0 : own[i] - inputs.get(i).typical();
            double effect = explained.effects()[i];
            assertThat(
                            above == 0
                                    ? effect == 0
                                    : PriorityFactors.named(inputs.get(i).factor())
                                            .direction()
                                            .allows(above * effect))
                    .as(
                            "%s is %s above typical, with the effect %s",
                            inputs.get(i).factor(), above, effect)
                    .isTrue();
        }
    }

    private static double leaf(TreeNode node, double[] own) {
        if (node instanceof TreeNode.Split split) {
            double value = Double.isNaN(own[split.input()])
                    ? MODEL.inputs().get(split.input()).typical()
                    : own[split.input()];
            return leaf((float) value < split.threshold() ? split.below() : split.otherwise(), own);
        }
        return ((TreeNode.Leaf) node).logOdds();
    }
}
