package org.solvencywatch.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;

/**
 * The columns of amounts on a printed form, known by their headings and never by their order.
 *
 * @param said what the headings add to the title
 */
record AmountColumns(List<Span> spans, Title said, List<String> leftOut) {
    private static final Pattern INFLOW = Pattern.compile("надходження|inflow|receipts");
    private static final Pattern OUTFLOW = Pattern.compile("видаток|outflow|payments");

    /**
     * The cells under one heading; forms are drawn with merged cells, and brackets often have cells of their own.
     *
     * @param outflow on the indirect Form 3, whose columns are each split in two
     */
    record Span(String heading, int start, int end, Side side, boolean outflow) {}

    static boolean couldHead(String heading) {
        try {
            return Side.of(heading) != null || dated(heading) != null;
        } catch (Unreadable e) {
            return true;
        }
    }

    /** {@code headings} has those to the right of the codes, by column. */
    static AmountColumns of(NavigableMap<Integer, String> headings, Form form) throws Unreadable {
        NavigableMap<Integer, Side> sides = new TreeMap<>();
        NavigableMap<Integer, Periods.Spelled> dates = new TreeMap<>();
        for (Map.Entry<Integer, String> each : headings.entrySet()) {
            Side side = Side.of(DecodedText.requireDecoded(each.getValue()));
            Periods.Spelled date = Side.isDerived(each.getValue()) ? null : dated(each.getValue());
            if (side != null) {
                sides.put(each.getKey(), side);
            }
            if (date != null) {
                dates.put(each.getKey(), date);
            }
        }
        Title said = byDates(dates, sides, form);
        List<Span> spans = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Map.Entry<Integer, String> each : headings.entrySet()) {
            int start = each.getKey();
            boolean outflow = OUTFLOW.matcher(Cells.plain(each.getValue())).find();
            Side side = outflow && !sides.containsKey(start) && !spans.isEmpty()
                    ? spans.get(spans.size() - 1).side()
                    : sides.get(start);
            if (side == null) {
                leftOut.add(Excerpt.of(each.getValue()));
                continue;
            }
            for (Span earlier : spans) {
                if (earlier.side() == side && earlier.outflow() == outflow) {
                    throw new Unreadable("columns " + Excerpt.of(earlier.heading()) + " and "
                            + Excerpt.of(each.getValue()) + " mean the same");
                }
            }
            spans.add(new Span(each.getValue(), start, end(headings, start), side, outflow));
            said = said.and(Heading.UNIT, Denomination.mentionedIn(each.getValue()));
        }
        if (spans.stream().noneMatch(span -> span.side() == Side.CURRENT)) {
            throw new Unreadable(
                    "no heading says which column is the current one; head them На початок звітного періоду and"
                            + " На кінець звітного періоду, За звітний період and За аналогічний період, or comparative and current");
        }
        if (spans.stream().anyMatch(Span::outflow)
                != spans.stream()
                        .anyMatch(span ->
                                INFLOW.matcher(Cells.plain(span.heading())).find())) {
            throw new Unreadable("its columns are split into inflows and outflows, and one of the two is not headed");
        }
        return new AmountColumns(spans, said, leftOut);
    }

    /** The last column is taken to be as wide as the one before it. */
    private static int end(NavigableMap<Integer, String> headings, int start) {
        Integer next = headings.higherKey(start);
        Integer before = headings.lowerKey(start);
        return next != null ? next : before == null ? start + 1 : start + (start - before);
    }

    /** Of two dated columns the later is current, and gives the period. The other must be the form's comparative. */
    private static Title byDates(NavigableMap<Integer, Periods.Spelled> dates, Map<Integer, Side> sides, Form form)
            throws Unreadable {
        if (dates.size() > 2) {
            throw new Unreadable("it has columns for " + dates.size()
                    + " periods; a form has two, and more go in the wide or long layout");
        }
        List<Integer> latestFirst = dates.keySet().stream()
                .sorted(Comparator.comparing((Integer column) ->
                                requireNonNull(dates.get(column)).period())
                        .reversed())
                .toList();
        latestFirst.forEach(column ->
                sides.putIfAbsent(column, sides.containsValue(Side.CURRENT) ? Side.COMPARATIVE : Side.CURRENT));
        if (latestFirst.isEmpty() || sides.get(latestFirst.get(0)) != Side.CURRENT) {
            return Title.NONE;
        }
        Periods.Spelled current = requireNonNull(dates.get(latestFirst.get(0)));
        Period due = form == Form.BALANCE
                ? current.period().lastYearsAnnual()
                : current.period().plus(-4);
        if (dates.size() == 2
                && !requireNonNull(dates.get(latestFirst.get(1))).period().equals(due)) {
            throw new Unreadable("its columns are for " + current.period() + " and "
                    + requireNonNull(dates.get(latestFirst.get(1))).period() + ", and the comparative one must be for "
                    + due);
        }
        return current.quarter() == 0
                ? Title.NONE.and(Heading.YEAR, List.of(current.year()))
                : Title.NONE.and(Heading.PERIOD, List.of(current.period()));
    }

    /** "На початок 2025 року" names no period of its own. */
    private static Periods.@Nullable Spelled dated(String heading) {
        Matcher year = Pattern.compile("(20[0-9]{2})(?: ?р\\.?| рік)?").matcher(Cells.plain(heading));
        if (year.matches()) {
            return new Periods.Spelled(Integer.parseInt(year.group(1)), 0);
        }
        return Periods.mentionedIn("на " + Excerpt.cut(heading, 200)).stream()
                .findFirst()
                .map(period -> new Periods.Spelled(period.year(), period.quarter()))
                .orElse(null);
    }
}
