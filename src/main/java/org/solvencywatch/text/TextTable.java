package org.solvencywatch.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.i18n.Language;

/** Rows of cells. For a terminal, each column is as wide as its widest cell. */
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

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public boolean isRightAligned(int column) {
        return alignments.charAt(column) == '>';
    }

    String print() {
        List<List<String>> spelt = rows.stream()
                .map(row -> ColumnAligner.format(row.cells(), language))
                .toList();
        ColumnAligner columns = new ColumnAligner(alignments);
        spelt.forEach(columns::fit);
        return spelt.stream().map(columns::line).collect(joining());
    }
}
