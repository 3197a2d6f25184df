package org.solvencywatch.files.pdf.page;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The borders of a page's tables. */
public record TableBorders(List<Segment> vertical, List<Segment> horizontal) {
    public static final TableBorders NONE = new TableBorders(List.of(), List.of());

    /** Two borders this close are one, drawn twice or double. */
    private static final double SAME = 3.5;

    /** A straight line at {@code position} on one axis, which runs along the other. */
    public record Segment(double position, double from, double to) {
        boolean crosses(double at) {
            return from - 0.5 <= at && at <= to + 0.5;
        }
    }

    /** Where the vertical borders at a height are, from left to right. */
    public List<Double> edgesAt(double y) {
        return crossing(vertical, y);
    }

    /** Where the horizontal borders of a column are, from the top down. */
    public List<Double> edgesDown(double x) {
        return crossing(horizontal, x);
    }

    public boolean divides(double left, double right, double y) {
        int found =
                Collections.binarySearch(vertical, new Segment(left, 0, 0), Comparator.comparing(Segment::position));
        for (int at = found < 0 ? -found - 1 : found;
                at < vertical.size() && vertical.get(at).position() < right;
                at++) {
            if (vertical.get(at).crosses(y)) {
                return true;
            }
        }
        return false;
    }

    private static List<Double> crossing(List<Segment> sorted, double at) {
        List<Double> edges = new ArrayList<>();
        for (Segment segment : sorted) {
            if (segment.crosses(at) && (edges.isEmpty() || segment.position() - edges.get(edges.size() - 1) > SAME)) {
                edges.add(segment.position());
            }
        }
        return edges;
    }

    /** Takes lines on an upright page, and keeps those that are level or plumb. */
    static TableBorders of(List<Line2D> lines) {
        List<Segment> vertical = new ArrayList<>();
        List<Segment> horizontal = new ArrayList<>();
        for (Line2D line : lines) {
            Rectangle2D box = line.getBounds2D();
            if (box.getWidth() < 1 && box.getHeight() > SAME) {
                vertical.add(new Segment(box.getCenterX(), box.getMinY(), box.getMaxY()));
            } else if (box.getHeight() < 1 && box.getWidth() > SAME) {
                horizontal.add(new Segment(box.getCenterY(), box.getMinX(), box.getMaxX()));
            }
        }
        vertical.sort(Comparator.comparing(Segment::position));
        horizontal.sort(Comparator.comparing(Segment::position));
        return new TableBorders(vertical, horizontal);
    }
}
