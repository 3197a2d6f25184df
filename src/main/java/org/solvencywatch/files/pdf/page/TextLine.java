package org.solvencywatch.files.pdf.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.filing.SafeText;

/** The words that share a baseline, from left to right. */
public record TextLine(List<PlacedWord> words) {
    /** A space is at most 0.6 of the font's size, as in Courier. */
    private static final double WIDEST_SPACE = 0.65;

    public String text() {
        return SafeText.cut(words.stream().map(PlacedWord::text).collect(joining(" ")), 1000);
    }

    public String plain() {
        return CellParser.plain(text());
    }

    public double middle() {
        return words.get(0).middle();
    }

    public double size() {
        return words.get(0).size();
    }

    /** Whether it is the "1 2 3 4" under a table's headings. */
    public boolean numbersColumns(PlacedWord code) {
        char last = '0';
        for (PlacedWord word : words) {
            char digit = word.text().charAt(0);
            if (word.text().length() > 1 || digit <= last || digit > '9') {
                return false;
            }
            last = digit;
        }
        return words.size() > 1 && words.get(0).left() < code.right() + code.size();
    }

    /** Joins words that only a space divides, and no border. */
    public static List<PlacedWord> runs(List<PlacedWord> words, TableBorders rulings) {
        List<PlacedWord> runs = new ArrayList<>();
        PlacedWord last = null;
        for (PlacedWord word : words) {
            if (last != null
                    && word.left() - last.right() < WIDEST_SPACE * word.size()
                    && word.left() > last.right() - 0.3 * word.size()
                    && !last.isBracket()
                    && !word.isBracket()
                    && !rulings.divides(last.centre(), word.centre(), word.middle())) {
                runs.set(runs.size() - 1, runs.get(runs.size() - 1).followedBy(" ", word));
            } else {
                runs.add(word);
            }
            last = word;
        }
        return runs;
    }
}
