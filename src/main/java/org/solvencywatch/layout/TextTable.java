package org.solvencywatch.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Excerpt;

/** Columns for a terminal, each as wide as its widest cell. */
public final class TextTable {
    private final String alignments;
    private final Language language;
    private final List<List<String>> rows = new ArrayList<>();

    /** {@code alignments} has {@code <} or {@code >} for each column. */
    TextTable(String alignments, Language language) {
        this.alignments = alignments;
        this.language = language;
    }

    /** A cell is a text, null for a blank, or anything else as it prints. */
    public TextTable row(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell ->
                        Excerpt.oneLine(cell instanceof Text words ? words.in(language) : Objects.toString(cell, "")))
                .toList());
        return this;
    }

    String print(String indent) {
        int[] widths = new int[alignments.length()];
        for (List<String> row : rows) {
            // A last cell that is aligned left can be of any length without pushing others about.
            for (int i = 0; i < row.size(); i++) {
                boolean free = i == row.size() - 1 && alignments.charAt(i) == '<';
                widths[i] = Math.max(widths[i], free ? 0 : row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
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
