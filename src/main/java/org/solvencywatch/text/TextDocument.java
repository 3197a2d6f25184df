package org.solvencywatch.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A report under construction: headings, paragraphs and tables. toString() lays it out for a terminal. */
public final class TextDocument {
    public static final Text CAVEAT = Text.of(
            "Amounts are in thousands of hryvnias. These are signs of insolvency, not a legal finding.",
            "Суми — у тисячах гривень. Це ознаки неплатоспроможності, а не юридичний висновок.");
    static final String INDENT = "  ";

    private final List<DocumentBlock> blocks = new ArrayList<>();
    private final Language language;

    public TextDocument(Language language) {
        this.language = language;
    }

    /** For a page, which lays the blocks out in its visitor's language. */
    public static List<DocumentBlock> blocksOf(Consumer<TextDocument> write) {
        TextDocument page = new TextDocument(Language.EN);
        write.accept(page);
        return page.blocks();
    }

    public void line(Text words) {
        blocks.add(new DocumentBlock.Prose(DocumentBlock.Style.LINE, words));
    }

    public void heading(Text words) {
        blocks.add(new DocumentBlock.Prose(DocumentBlock.Style.HEADING, words));
    }

    public void paragraph(Text words) {
        blocks.add(new DocumentBlock.Prose(DocumentBlock.Style.PARAGRAPH, words));
    }

    /** An indented paragraph under another. */
    public void detail(Text words) {
        blocks.add(new DocumentBlock.Prose(DocumentBlock.Style.DETAIL, words));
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

    public List<DocumentBlock> blocks() {
        return List.copyOf(blocks);
    }

    @Override
    public String toString() {
        return blocks.stream()
                .map(block -> block instanceof TextTable table ? table.print() : print((DocumentBlock.Prose) block))
                .collect(joining());
    }

    private String print(DocumentBlock.Prose prose) {
        String words = prose.words().in(language);
        return switch (prose.style()) {
            case LINE -> SafeText.oneLine(words) + "\n";
            case HEADING -> "\n" + words + "\n" + "-".repeat(words.length()) + "\n";
            case PARAGRAPH -> LineWrapper.of(words, INDENT);
            case DETAIL -> LineWrapper.of(words, INDENT.repeat(3));
        };
    }
}
