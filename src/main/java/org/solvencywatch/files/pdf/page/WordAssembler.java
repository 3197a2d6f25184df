package org.solvencywatch.files.pdf.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;

/** Puts a page's characters together into words and lines. Distances are fractions of the font's size. */
final class WordAssembler {
    private static final double SPACE = 0.13;
    private static final double SAME_LINE = 0.4;
    private static final double OVERPRINT = 0.12;

    private final List<PlacedWord> pieces = new ArrayList<>();
    private final Map<Long, List<PlacedWord>> drawn = new HashMap<>();
    private final Set<PlacedWord> afterSpace = new HashSet<>();
    private @Nullable PlacedWord piece;
    private boolean shows;
    private boolean spaced;
    private boolean pieceSpaced;

    /** Takes characters in the order drawn, which keeps apart two texts that overlap. */
    void add(PlacedWord glyph, boolean clipped) {
        // Character recognition reads a table's borders as bars.
        if (CellParser.stripped(glyph.text()).isEmpty() || glyph.text().equals("|")) {
            spaced = true;
            return;
        }
        if (!clipped && isOverprint(glyph)) {
            return;
        }
        if (piece != null
                && Math.abs(piece.baseline() - glyph.baseline()) < 0.1 * glyph.size()
                && touches(piece, glyph, spaced)) {
            piece = piece.followedBy("", glyph);
        } else {
            endPiece();
            piece = glyph;
            pieceSpaced = spaced;
        }
        shows |= !clipped;
        spaced = false;
    }

    /** A word that is partly cut off by its cell is kept whole, or a number would lose digits. */
    private void endPiece() {
        if (piece != null && shows) {
            pieces.add(piece);
            if (pieceSpaced) {
                afterSpace.add(piece);
            }
        }
        piece = null;
        shows = false;
    }

    /** Some programs make bold type by drawing each character several times. */
    private boolean isOverprint(PlacedWord glyph) {
        long column = Math.round(glyph.left() / 4);
        long row = Math.round(glyph.baseline() / 4);
        for (int near = 0; near < 9; near++) {
            for (PlacedWord other :
                    drawn.getOrDefault(key(glyph, column + near % 3 - 1, row + near / 3 - 1), List.of())) {
                if (Math.abs(other.left() - glyph.left())
                                < Math.min(OVERPRINT * glyph.size(), (glyph.right() - glyph.left()) / 3)
                        && Math.abs(other.baseline() - glyph.baseline()) < OVERPRINT * glyph.size()) {
                    return true;
                }
            }
        }
        List<PlacedWord> here = drawn.computeIfAbsent(key(glyph, column, row), none -> new ArrayList<>(1));
        if (here.size() < 8) {
            here.add(glyph);
        }
        return false;
    }

    private static long key(PlacedWord glyph, long column, long row) {
        return ((column * 1_000_003 + row) << 16) + glyph.text().charAt(0);
    }

    /** A bracket beside a figure is a word of its own, since forms print it at the edge of the cell. */
    private static boolean touches(PlacedWord before, PlacedWord after, boolean spaced) {
        double gap = (after.left() - before.right()) / after.size();
        char last = before.text().charAt(before.text().length() - 1);
        char next = after.text().charAt(0);
        boolean bracket = (last == '(' || last == ')' || next == '(' || next == ')')
                && !Character.isLetter(last)
                && !Character.isLetter(next);
        return gap > -0.3
                && gap < (spaced ? 0.03 : SPACE)
                && !bracket
                && before.text().length() < 200
                && Math.abs(before.size() - after.size()) < 0.25 * after.size();
    }

    List<TextLine> lines(TableBorders rulings) {
        endPiece();
        pieces.sort(Comparator.comparing(PlacedWord::baseline));
        List<TextLine> lines = new ArrayList<>();
        int start = 0;
        for (int at = 1; at <= pieces.size(); at++) {
            PlacedWord first = pieces.get(start);
            if (at == pieces.size()
                    || pieces.get(at).baseline() - first.baseline()
                            > SAME_LINE * Math.min(first.size(), pieces.get(at).size())) {
                lines.add(line(pieces.subList(start, at), rulings));
                start = at;
            }
        }
        return lines;
    }

    /** Joins the pieces of a word that was drawn in several goes, as it is when its letters are in two fonts. */
    private TextLine line(List<PlacedWord> unsorted, TableBorders rulings) {
        List<PlacedWord> words = new ArrayList<>();
        for (PlacedWord next :
                unsorted.stream().sorted(Comparator.comparing(PlacedWord::left)).toList()) {
            PlacedWord last = words.isEmpty() ? null : words.get(words.size() - 1);
            if (last != null
                    && Math.abs(last.baseline() - next.baseline()) < 0.2 * next.size()
                    && touches(last, next, afterSpace.contains(next))
                    && !rulings.divides(last.centre(), next.centre(), next.middle())) {
                words.set(words.size() - 1, last.followedBy("", next));
            } else {
                words.add(next);
            }
        }
        return new TextLine(words);
    }
}
