package org.solvencywatch.text;

import org.solvencywatch.filing.SafeText;

/** Breaks a paragraph into indented lines. */
public final class LineWrapper {
    private static final int WIDTH = 100;

    private LineWrapper() {}

    /** No line ends or starts with a comparison or a times sign, so a figure stays beside its norm. */
    public static String of(String paragraph, String indent) {
        StringBuilder text = new StringBuilder();
        StringBuilder line = new StringBuilder();
        for (String word : SafeText.oneLine(paragraph).split("(?<![<>≤≥×]|Пп|Кп|Кз) (?![<>≤≥×])", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                text.append(indent).append(line).append('\n');
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        return text.append(indent).append(line).append('\n').toString();
    }
}
