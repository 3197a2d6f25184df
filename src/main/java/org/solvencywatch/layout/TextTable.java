package org.solvencywatch.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Excerpt;

/** Rows of cells. For a terminal, each column is as wide as its widest cell. */
public final class TextTable implements Block {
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

    /** A cell as it is printed: on one line. */
    public String spell(@Nullable Object cell) {
        return Excerpt.oneLine(cell instanceof Text words ? words.in(language) : Objects.toString(cell, ""));
    }

    String print(String indent) {
        List<List<String>> spelt = rows.stream()
                .map(row -> row.cells().stream().map(this::spell).toList())
                .toList();
        int[] widths = new int[alignments.length()];
        for (List<String> row : spelt) {
            // A last cell that is aligned left can be of any length without pushing others about.
            for (int i = 0; i < row.size(); i++) {
                boolean free = i == row.size() - 1 && alignments.charAt(i) == '<';
                widths[i] = Math.max(widths[i], free ? 0 : row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : spelt) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(Math.max(0, widths[i] - row.get(i).length()));
                line.append(alignments.charAt(i) == '<' ? row.get(i) + padding : padding + row.get(i))
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
