package org.solvencywatch.text;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** Pads cells into columns for a terminal. Call {@link #fit} for every row, then {@link #line} for each. */
public final class ColumnAligner {
    private final String alignments;
    private final int[] widths;

    /** {@code alignments} has {@code <} or {@code >} for each column. */
    public ColumnAligner(String alignments) {
        this.alignments = alignments;
        this.widths = new int[alignments.length()];
    }

    /** A cell is a text, null for a blank, or anything else as it prints; each is put on one line. */
    public static List<String> format(List<? extends @Nullable Object> cells, Language language) {
        return cells.stream()
                .map(cell ->
                        SafeText.oneLine(cell instanceof Text words ? words.in(language) : Objects.toString(cell, "")))
                .toList();
    }

    public void fit(List<String> row) {
        // A left-aligned last column needs no padding.
        for (int i = 0; i < row.size(); i++) {
            boolean free = i == row.size() - 1 && alignments.charAt(i) == '<';
            widths[i] = Math.max(widths[i], free ? 0 : row.get(i).length());
        }
    }

    public String line(List<String> row) {
        StringBuilder line = new StringBuilder(TextDocument.INDENT);
        for (int i = 0; i < row.size(); i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - row.get(i).length()));
            line.append(alignments.charAt(i) == '<' ? row.get(i) + padding : padding + row.get(i))
                    .append("  ");
        }
        return line.toString().stripTrailing() + "\n";
    }
}
