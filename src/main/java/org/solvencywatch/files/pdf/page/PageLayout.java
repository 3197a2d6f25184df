package org.solvencywatch.files.pdf.page;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.files.grid.GridOrigin;

/**
 * A page turned so that its text is upright: its lines from the top down, and its borders.
 *
 * @param scanned whether images cover most of it
 */
public record PageLayout(int number, List<TextLine> lines, TableBorders rulings, GridOrigin origin, boolean scanned) {
    /** Text that slants more than this against the rest, in radians, is a watermark or a stamp. */
    private static final double SLANT = 0.06;

    static PageLayout of(int number, List<Glyph> glyphs, List<Line2D> drawn, GridOrigin origin, boolean scanned) {
        double angle = mainDirection(glyphs);
        AffineTransform upright = AffineTransform.getScaleInstance(1, -1);
        upright.rotate(-angle);
        WordAssembler words = new WordAssembler();
        for (Glyph glyph : glyphs) {
            if (Math.cos(glyph.angle() - angle) > Math.cos(SLANT)) {
                Point2D at = upright.transform(new Point2D.Double(glyph.x(), glyph.y()), null);
                words.add(
                        new PlacedWord(glyph.text(), at.getX(), at.getX() + glyph.advance(), at.getY(), glyph.size()),
                        glyph.clipped());
            }
        }
        List<Line2D> borders = drawn.stream()
                .<Line2D>map(line ->
                        new Line2D.Double(upright.transform(line.getP1(), null), upright.transform(line.getP2(), null)))
                .toList();
        TableBorders rulings = TableBorders.of(borders);
        List<TextLine> lines = words.lines(rulings);
        return new PageLayout(
                number, scanned ? lines.stream().map(PageLayout::widened).toList() : lines, rulings, origin, scanned);
    }

    /** Recognised words are boxed tight around their ink, which makes a space look as wide as a gap between columns. */
    private static TextLine widened(TextLine line) {
        List<PlacedWord> words = new ArrayList<>(line.words());
        for (int at = 0; at + 1 < words.size(); at++) {
            PlacedWord word = words.get(at);
            double gap = words.get(at + 1).left() - word.right();
            words.set(
                    at, gap > 0 && gap < 1.1 * word.size() ? word.between(word.left(), word.right() + gap / 2) : word);
        }
        return new TextLine(words);
    }

    /** The median direction in the commonest quarter turn, which also undoes a scan's skew. */
    private static double mainDirection(List<Glyph> glyphs) {
        Map<Integer, List<Double>> byTurn = new TreeMap<>();
        for (Glyph glyph : glyphs) {
            long turn = Math.round(glyph.angle() / (Math.PI / 2));
            byTurn.computeIfAbsent(Math.floorMod(turn, 4), none -> new ArrayList<>())
                    .add(glyph.angle() - turn * Math.PI / 2);
        }
        return byTurn.entrySet().stream()
                .max(Comparator.comparing(each -> each.getValue().size()))
                .map(each -> each.getKey() * Math.PI / 2
                        + each.getValue().stream()
                                .sorted()
                                .toList()
                                .get(each.getValue().size() / 2))
                .orElse(0.0);
    }

    /** Whether it has no text beyond a stamp, a page number or a scanner's watermark. */
    public boolean isWithoutText() {
        int characters = lines.stream().mapToInt(line -> line.text().length()).sum();
        return characters < (scanned ? 400 : 1);
    }
}
