package org.solvencywatch.analysis.priority.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.solvencywatch.analysis.priority.PriorityFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.scoring.LogOddsModel;
import org.solvencywatch.analysis.scoring.TreeNode;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.NumberText;

/** Reads and checks the trees of a model file. A node may lead only to later ones, which rules out a cycle. */
final class TreeReader {
    /** In all trees together. It bounds the cost of a score, and lets the model be stored in one Kafka record. */
    static final int MAX_NODES = 20_000;

    /** Questions from a root to a leaf. Trees are read and stored by recursion, which this keeps shallow. */
    private static final int MAX_DEPTH = 16;

    private static final int LEAF = -1;

    /** A node as its line gives it. {@code number} is a split's threshold, or a leaf's log-odds. */
    private record NodeLine(int line, int input, double number, int below, int otherwise) {}

    /** A checked branch, with its least and its greatest leaf. */
    private record Branch(TreeNode node, double least, double greatest) {}

    private final ModelLineCursor lines;
    private final List<String> factors;
    private int nodeCount;

    TreeReader(ModelLineCursor lines, List<LogOddsModel.Input> inputs) {
        this.lines = lines;
        this.factors = inputs.stream().map(LogOddsModel.Input::factor).toList();
    }

    /** Reads up to the line {@code end}. */
    List<TreeNode> readAll() {
        List<TreeNode> trees = new ArrayList<>();
        do {
            String heading = "tree " + (trees.size() + 1);
            if (!lines.line().equals(heading)) {
                throw lines.error("expected '" + heading + "', not " + SafeText.quote(lines.line()));
            }
            lines.advance();
            trees.add(readTree());
        } while (!lines.line().equals("end"));
        return List.copyOf(trees);
    }

    private TreeNode readTree() {
        List<NodeLine> nodes = new ArrayList<>();
        do {
            if (++nodeCount > MAX_NODES) {
                throw lines.error("a model may have at most " + NumberText.count(MAX_NODES) + " nodes");
            }
            nodes.add(readNode(nodes.size()));
            lines.advance();
        } while (!lines.line().equals("end") && !lines.line().startsWith("tree "));
        boolean[] reached = new boolean[nodes.size()];
        TreeNode root = build(nodes, 0, 0, reached).node();
        for (int id = 1; id < reached.length; id++) {
            if (!reached[id]) {
                throw new ModelFileException(nodes.get(id).line(), "no node leads to node " + id);
            }
        }
        return root;
    }

    private NodeLine readNode(int id) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer each = new StringTokenizer(lines.line()); each.hasMoreTokens(); ) {
            words.add(each.nextToken());
        }
        int line = lines.number();
        boolean isNext = words.get(0).equals(id + ":");
        if (isNext && words.size() == 3 && words.get(1).equals("add")) {
            return new NodeLine(
                    line, LEAF, ModelNumberCodec.parse(words.get(2), ModelNumberCodec.MAX_LOG_ODDS, line, "add"), 0, 0);
        }
        if (isNext
                && words.size() == 9
                && List.of(words.get(1), words.get(3), words.get(5), words.get(7))
                        .equals(List.of("if", "<", "then", "else"))) {
            return new NodeLine(
                    line,
                    input(words.get(2)),
                    ModelNumberCodec.parse(words.get(4), ModelNumberCodec.MAX_FIGURE, line, words.get(2)),
                    target(words.get(6), id),
                    target(words.get(8), id));
        }
        throw lines.error("expected '" + id + ": if FACTOR < NUMBER then NODE else NODE' or '" + id
                + ": add NUMBER', not " + SafeText.quote(lines.line()));
    }

    private int input(String factor) {
        int input = factors.indexOf(factor);
        if (input < 0) {
            throw lines.error(
                    PriorityFactors.exists(factor)
                            ? "the factor " + factor + " needs the key " + factor + ".typical"
                            : "unknown factor " + SafeText.quote(factor)
                                    + "; 'solvency catalogue' lists the known ones");
        }
        return input;
    }

    private int target(String word, int from) {
        if (word.length() > 9 || !word.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
            throw lines.error(SafeText.quote(word) + " is not the number of a node");
        }
        int to = Integer.parseInt(word);
        if (to <= from) {
            throw lines.error("node " + from + " leads back to node " + to
                    + ", which could make a cycle; a node may lead only to later ones");
        }
        return to;
    }

    private Branch build(List<NodeLine> nodes, int id, int depth, boolean[] reached) {
        NodeLine node = nodes.get(id);
        if (node.input() == LEAF) {
            return new Branch(new TreeNode.Leaf(node.number()), node.number(), node.number());
        }
        if (depth == MAX_DEPTH) {
            throw new ModelFileException(node.line(), "a tree may be at most " + depth + " questions deep");
        }
        for (int to : new int[] {node.below(), node.otherwise()}) {
            if (to >= nodes.size() || reached[to]) {
                throw new ModelFileException(
                        node.line(),
                        to >= nodes.size() ? "this tree has no node " + to : "two branches lead to node " + to);
            }
            reached[to] = true;
        }
        Branch below = build(nodes, node.below(), depth + 1, reached);
        Branch otherwise = build(nodes, node.otherwise(), depth + 1, reached);
        PriorityFactor factor = PriorityFactors.named(factors.get(node.input()));
        if (!factor.direction().allows(otherwise.least() - below.greatest())
                || !factor.direction().allows(otherwise.greatest() - below.least())) {
            throw new ModelFileException(
                    node.line(),
                    "the leaves under this node have the wrong sign: more of " + factor.id() + " "
                            + factor.direction().name().toLowerCase(Locale.ROOT) + " the chance");
        }
        return new Branch(
                new TreeNode.Split(node.input(), (float) node.number(), below.node(), otherwise.node()),
                Math.min(below.least(), otherwise.least()),
                Math.max(below.greatest(), otherwise.greatest()));
    }
}
