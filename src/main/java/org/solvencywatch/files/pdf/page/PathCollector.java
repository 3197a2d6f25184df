package org.solvencywatch.files.pdf.page;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Follows a page's path operators, and keeps the straight lines that they draw. */
final class PathCollector {
    /** Programs draw a border as a stroke, or as a filled rectangle up to this thick. */
    private static final double THIN = 3;

    /** A page with more is a drawing, and its further lines are not kept. */
    private static final int MOST = 30_000;

    private final List<Line2D> drawn = new ArrayList<>();
    private final List<List<Point2D>> path = new ArrayList<>();
    private int points;

    List<Line2D> lines() {
        return drawn;
    }

    void apply(String operator, float[] numbers, Matrix toPage) {
        int count = numbers.length;
        switch (operator) {
            case "m", "c", "v", "y" -> {
                if (count >= 2) {
                    begin();
                    add(toPage.transformPoint(numbers[count - 2], numbers[count - 1]));
                }
            }
            case "l" -> {
                if (count == 2) {
                    add(toPage.transformPoint(numbers[0], numbers[1]));
                }
            }
            case "re" -> {
                if (count == 4) {
                    begin();
                    for (int corner = 0; corner < 5; corner++) {
                        add(toPage.transformPoint(
                                numbers[0] + (corner == 1 || corner == 2 ? numbers[2] : 0),
                                numbers[1] + (corner == 2 || corner == 3 ? numbers[3] : 0)));
                    }
                }
            }
            case "h" -> close();
            case "s", "b", "b*" -> {
                close();
                paint(true);
            }
            case "S", "B", "B*" -> paint(true);
            case "f", "F", "f*" -> paint(false);
            default -> discard();
        }
    }

    /** The box around the path being built, or null. */
    @Nullable
    Rectangle2D bounds() {
        return boxAround(path.stream().flatMap(List::stream).toList());
    }

    private static @Nullable Rectangle2D boxAround(List<Point2D> corners) {
        if (corners.isEmpty()) {
            return null;
        }
        Rectangle2D box =
                new Rectangle2D.Double(corners.get(0).getX(), corners.get(0).getY(), 0, 0);
        corners.forEach(box::add);
        return box;
    }

    private void begin() {
        if (points < MOST) {
            path.add(new ArrayList<>());
        }
    }

    private void add(Point2D point) {
        if (!path.isEmpty() && points++ < MOST) {
            path.get(path.size() - 1).add(point);
        }
    }

    private void close() {
        if (!path.isEmpty() && !path.get(path.size() - 1).isEmpty()) {
            add(path.get(path.size() - 1).get(0));
        }
    }

    private void paint(boolean stroked) {
        for (List<Point2D> part : path) {
            Rectangle2D box = boxAround(part);
            if (box == null || drawn.size() >= MOST) {
                continue;
            }
            if (Math.min(box.getWidth(), box.getHeight()) <= THIN) {
                drawn.add(
                        box.getWidth() > box.getHeight()
                                ? new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY())
                                : new Line2D.Double(box.getCenterX(), box.getMinY(), box.getCenterX(), box.getMaxY()));
            } else if (stroked) {
                for (int at = 1; at < part.size(); at++) {
                    drawn.add(new Line2D.Double(part.get(at - 1), part.get(at)));
                }
            }
        }
        discard();
    }

    private void discard() {
        path.clear();
        points = 0;
    }
}
