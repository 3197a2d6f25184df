package org.solvencywatch.layout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Excerpt;

/** A report as it is being written. As a string, it is laid out for a terminal in one language. */
public final class Page {
    public static final Text CAVEAT = Text.of(
            "Amounts are in thousands of hryvnias. These are signs of insolvency, not a legal finding.",
            "Суми — у тисячах гривень. Це ознаки неплатоспроможності, а не юридичний висновок.");
    static final String INDENT = "  ";

    private final List<Block> blocks = new ArrayList<>();
    private final Language language;

    public Page(Language language) {
        this.language = language;
    }

    public void line(Text words) {
        blocks.add(new Block.Prose(Block.Style.LINE, words));
    }

    public void heading(Text words) {
        blocks.add(new Block.Prose(Block.Style.HEADING, words));
    }

    public void paragraph(Text words) {
        blocks.add(new Block.Prose(Block.Style.PARAGRAPH, words));
    }

    /** Set further in, under a paragraph. */
    public void detail(Text words) {
        blocks.add(new Block.Prose(Block.Style.DETAIL, words));
    }

    public TextTable table(String alignments) {
        return new TextTable(alignments, language);
    }

    public void add(TextTable table) {
        blocks.add(table);
    }

    public void gap() {
        line(Text.NONE);
    }

    public void footer(Rules rules) {
        gap();
        line(CAVEAT);
        line(Text.of("Rules: {}", "Правила: {}", rules.version()));
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    @Override
    public String toString() {
        return blocks.stream()
                .map(block -> block instanceof TextTable table ? table.print() : print((Block.Prose) block))
                .collect(joining());
    }

    private String print(Block.Prose prose) {
        String words = prose.words().in(language);
        return switch (prose.style()) {
            case LINE -> Excerpt.oneLine(words) + "\n";
            case HEADING -> "\n" + words + "\n" + "-".repeat(words.length()) + "\n";
            case PARAGRAPH -> Wrap.of(words, INDENT);
            case DETAIL -> Wrap.of(words, INDENT.repeat(3));
        };
    }
}
