package org.solvencywatch.files.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TableBorders;

/** Says under which heading a figure stands, on one page. */
final class ColumnAssigner {
    /** Beside the table, as a remark in the margin is. */
    static final int OUTSIDE = -1;

    static final int UNCLEAR = -2;

    /** Figures that stand one under another, in a table with no borders. */
    private record Stack(double left, double right, List<PlacedWord> figures) {
        double centre() {
            return (left + right) / 2;
        }

        boolean isFlushRight() {
            return spread(PlacedWord::left)
                    > 1.5 * spread(PlacedWord::right) + 0.3 * figures.get(0).size();
        }

        boolean isFlushLeft() {
            return spread(PlacedWord::right)
                    > 1.5 * spread(PlacedWord::left) + 0.3 * figures.get(0).size();
        }

        private double spread(ToDoubleFunction<PlacedWord> side) {
            DoubleSummaryStatistics places = figures.stream().mapToDouble(side).summaryStatistics();
            return places.getMax() - places.getMin();
        }
    }

    private final TableHead head;
    private final TableBorders rulings;
    private final PlacedWord code;
    private final List<PlacedWord> columns;
    private final List<Stack> stacks;

    /** {@code figures} are all those of the page's table. */
    ColumnAssigner(TableHead head, TableBorders rulings, PlacedWord code, List<PlacedWord> figures) {
        this.head = head;
        this.rulings = rulings;
        this.code = code;
        double shift = code.centre() - head.codeCentre();
        this.columns = head.columns().stream()
                .map(column -> column.between(column.left() + shift, column.right() + shift))
                .toList();
        this.stacks = head.edges().isEmpty() ? stacks(figures) : List.of();
    }

    /** The index of a heading, {@link #OUTSIDE} or {@link #UNCLEAR}. */
    int columnOf(PlacedWord value) {
        if (!head.edges().isEmpty()) {
            return inCells(value);
        }
        return stacks.stream()
                .filter(stack -> value.overlaps(stack.left(), stack.right()))
                .findFirst()
                .map(this::underHeading)
                .orElseGet(() -> nearest(value.centre()));
    }

    /** A later page can have other widths, so its own borders count where they match the headings' in number. */
    private int inCells(PlacedWord value) {
        List<Double> edges = rulings.edgesAt(value.middle()).stream()
                .filter(edge -> edge > code.centre())
                .toList();
        int cell = (int) edges.stream().filter(edge -> edge < value.centre()).count();
        if (edges.size() == head.edges().size() && cell > 0 && cell < edges.size()) {
            double centre = (head.edges().get(cell - 1) + head.edges().get(cell)) / 2;
            return only(head.columns(), column -> column.overlaps(centre, centre));
        }
        if (value.left() >= columns.get(columns.size() - 1).right() - 1 && cell == edges.size()) {
            return OUTSIDE;
        }
        double slack = (value.right() - value.left()) / 4;
        return only(columns, column -> column.overlaps(value.left() + slack, value.right() - slack));
    }

    private static int only(List<PlacedWord> columns, Predicate<PlacedWord> test) {
        int[] found = IntStream.range(0, columns.size())
                .filter(at -> test.test(columns.get(at)))
                .toArray();
        return found.length == 1 ? found[0] : UNCLEAR;
    }

    private static List<Stack> stacks(List<PlacedWord> figures) {
        List<Stack> stacks = new ArrayList<>();
        for (PlacedWord figure :
                figures.stream().sorted(Comparator.comparing(PlacedWord::left)).toList()) {
            Stack stack = stacks.isEmpty()
                            || figure.left() >= stacks.get(stacks.size() - 1).right()
                    ? new Stack(figure.left(), figure.right(), new ArrayList<>())
                    : stacks.remove(stacks.size() - 1);
            stack.figures().add(figure);
            stacks.add(new Stack(stack.left(), Math.max(stack.right(), figure.right()), stack.figures()));
        }
        return stacks;
    }

    private int underHeading(Stack stack) {
        if (columns.stream().anyMatch(column -> column.overlaps(stack.left(), stack.right()))) {
            return only(columns, column -> column.overlaps(stack.left(), stack.right()));
        }
        int next = (int) columns.stream()
                .filter(column -> column.centre() < stack.centre())
                .count();
        if (next == 0 || next == columns.size()) {
            // Beyond the outer headings, a stack belongs to the table only if no other has taken that heading.
            int outer = Math.min(next, columns.size() - 1);
            boolean taken = stacks.stream().anyMatch(other -> columns.get(outer).overlaps(other.left(), other.right()));
            return taken && Math.abs(stack.centre() - columns.get(outer).centre()) > 6 * code.size() ? UNCLEAR : outer;
        }
        // Figures that are flush right stand at the end of their column, which is past a short heading.
        if (stack.isFlushRight() || stack.isFlushLeft()) {
            return stack.isFlushRight() ? next - 1 : next;
        }
        if (stacks.size() == columns.size()) {
            return stacks.indexOf(stack);
        }
        double between = (columns.get(next - 1).centre() + columns.get(next).centre()) / 2;
        return stack.right() < between ? next - 1 : UNCLEAR;
    }

    /** For a dash or a cross, which adds no amount wherever it goes. */
    private int nearest(double x) {
        if (stacks.stream().anyMatch(Stack::isFlushRight)) {
            return Math.max(
                    0,
                    (int) columns.stream().filter(column -> column.left() < x).count() - 1);
        }
        return IntStream.range(0, columns.size())
                .boxed()
                .min(Comparator.comparing(at -> Math.abs(columns.get(at).centre() - x)))
                .orElse(OUTSIDE);
    }
}
