package org.solvencywatch.layout;

import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Excerpt;

/** A text report as it is being written, in one language. */
public final class Page {
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();
    private final Language language;

    public Page(Language language) {
        this.language = language;
    }

    public void line(Text words) {
        text.append(Excerpt.oneLine(words.in(language))).append('\n');
    }

    public void heading(Text words) {
        String title = words.in(language);
        text.append('\n')
                .append(title)
                .append('\n')
                .append("-".repeat(title.length()))
                .append('\n');
    }

    public void paragraph(Text words) {
        text.append(Wrap.of(words.in(language), INDENT));
    }

    /** Set further in, under a paragraph. */
    public void detail(Text words) {
        text.append(Wrap.of(words.in(language), INDENT.repeat(3)));
    }

    public TextTable table(String alignments) {
        return new TextTable(alignments, language);
    }

    public void add(TextTable table) {
        text.append(table.print(INDENT));
    }

    public void gap() {
        text.append('\n');
    }

    public void footer(Rules rules) {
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
