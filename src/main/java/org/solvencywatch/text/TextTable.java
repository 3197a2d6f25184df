package org.solvencywatch.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.DecimalText;
import org.solvencywatch.i18n.Language;

/** Rows of cells. The numbers of a column have equal decimals. For a terminal, a column is as wide as its widest cell. */
public final class TextTable implements DocumentBlock {
    /** A cell is a text, null for a blank, or anything else as it prints. */
    public record Row(boolean heading, List<@Nullable Object> cells) {}

    private final String alignments;
    private final Language language;
    private final List<Row> rows = new ArrayList<>();

    /** {@code alignments} has {@code <} or {@code >} for each column. */
    TextTable(String alignments, Language language) {
        this.alignments = alignments;
        this.language = language;
    }

    public TextTable row(@Nullable Object... cells) {
        rows.add(new Row(false, Arrays.asList(cells)));
        return this;
    }

    /** A row that names the columns of those below it. */
    public TextTable headings(@Nullable Object... cells) {
        rows.add(new Row(true, Arrays.asList(cells)));
        return this;
    }

    /** Each row of headings starts its columns afresh, so that a group of amounts does not take a ratio's decimals. */
    public List<Row> rows() {
        List<Row> all = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size() || rows.get(end).heading()) {
                all.addAll(withEqualDecimals(rows.subList(start, end)));
                start = end;
            }
        }
        return all;
    }

    private List<Row> withEqualDecimals(List<Row> group) {
        int[] decimals = new int[alignments.length()];
        for (Row row : group) {
            for (int i = 0; i < row.cells().size(); i++) {
                decimals[i] =
                        Math.max(decimals[i], DecimalText.decimalsOf(row.cells().get(i)));
            }
        }
        return group.stream().map(row -> widened(row, decimals)).toList();
    }

    private static Row widened(Row row, int[] decimals) {
        List<@Nullable Object> cells = new ArrayList<>(row.cells());
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) instanceof DecimalText number) {
                cells.set(i, number.widenedTo(decimals[i]));
            }
        }
        return new Row(row.heading(), cells);
    }

    public boolean isRightAligned(int column) {
        return alignments.charAt(column) == '>';
    }

    String print() {
        List<List<String>> spelt = rows().stream()
                .map(row -> ColumnAligner.format(row.cells(), language))
                .toList();
        ColumnAligner columns = new ColumnAligner(alignments);
        spelt.forEach(columns::fit);
        return spelt.stream().map(columns::line).collect(joining());
    }
}
