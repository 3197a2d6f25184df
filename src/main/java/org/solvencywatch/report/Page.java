package org.solvencywatch.report;

import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Excerpt;

/** A text report as it is being written, in one language. */
final class Page {
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();
    private final Language language;

    Page(Language language) {
        this.language = language;
    }

    void line(Text words) {
        text.append(Excerpt.oneLine(words.in(language))).append('\n');
    }

    void heading(Text words) {
        String title = words.in(language);
        text.append('\n')
                .append(title)
                .append('\n')
                .append("-".repeat(title.length()))
                .append('\n');
    }

    void paragraph(Text words) {
        text.append(Wrap.of(words.in(language), INDENT));
    }

    /** Set further in, under a paragraph. */
    void detail(Text words) {
        text.append(Wrap.of(words.in(language), INDENT.repeat(3)));
    }

    TextTable table(String alignments) {
        return new TextTable(alignments, language);
    }

    void add(TextTable table) {
        text.append(table.print(INDENT));
    }

    void gap() {
        text.append('\n');
    }

    void footer(Rules rules) {
        gap();
        line(Text.of(
                "Amounts are in thousands of hryvnias. These are signs of insolvency, not a legal finding.",
                "Суми — у тисячах гривень. Це ознаки неплатоспроможності, а не юридичний висновок."));
        line(Text.of("Rules: {}", "Правила: {}", rules.version()));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
