package org.solvencywatch.files.table;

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
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** A printed form's columns of amounts, found by heading and never by order, and what they add to its title. */
record PrintedColumns(List<Span> spans, TableTitle title, List<Text> leftOut) {
    private static final Pattern INFLOW = Pattern.compile("надходження|inflow|receipts");
    private static final Pattern OUTFLOW = Pattern.compile("видаток|outflow|payments");

    /**
     * The cells under one heading: forms have merged cells, and brackets often have cells of their own.
     *
     * @param outflow on the indirect Form 3, whose columns are each split in two
     */
    record Span(String heading, int start, int end, ColumnSide side, boolean outflow) {}

    static boolean couldHead(String heading) {
        try {
            return ColumnSide.of(heading) != null || dated(heading) != null;
        } catch (UnreadableException e) {
            return true;
        }
    }

    /** {@code headings} maps each column right of the line codes to its heading. */
    static PrintedColumns of(NavigableMap<Integer, String> headings, Form form) throws UnreadableException {
        NavigableMap<Integer, ColumnSide> sides = new TreeMap<>();
        NavigableMap<Integer, PeriodParser.PartialPeriod> dates = new TreeMap<>();
        for (Map.Entry<Integer, String> each : headings.entrySet()) {
            ColumnSide side = ColumnSide.of(DecodedText.requireDecoded(each.getValue()));
            PeriodParser.PartialPeriod date = ColumnSide.isDerived(each.getValue()) ? null : dated(each.getValue());
            if (side != null) {
                sides.put(each.getKey(), side);
            }
            if (date != null) {
                dates.put(each.getKey(), date);
            }
        }
        TableTitle title = byDates(dates, sides, form);
        List<Span> spans = new ArrayList<>();
        List<Text> leftOut = new ArrayList<>();
        for (Map.Entry<Integer, String> each : headings.entrySet()) {
            int start = each.getKey();
            boolean outflow = OUTFLOW.matcher(CellParser.plain(each.getValue())).find();
            ColumnSide side = outflow && !sides.containsKey(start) && !spans.isEmpty()
                    ? spans.get(spans.size() - 1).side()
                    : sides.get(start);
            if (side == null) {
                leftOut.add(Text.plain("{}", SafeText.quote(each.getValue())));
                continue;
            }
            for (Span earlier : spans) {
                if (earlier.side() == side && earlier.outflow() == outflow) {
                    throw new UnreadableException(
                            "columns {} and {} mean the same",
                            "стовпці {} і {} означають те саме",
                            SafeText.quote(earlier.heading()),
                            SafeText.quote(each.getValue()));
                }
            }
            spans.add(new Span(each.getValue(), start, end(headings, start), side, outflow));
            title = title.and(HeaderField.UNIT, UnitParser.mentionedIn(each.getValue()));
        }
        if (spans.stream().noneMatch(span -> span.side() == ColumnSide.CURRENT)) {
            throw new UnreadableException(
                    "no heading says which column is the current one; head them На початок звітного періоду and"
                            + " На кінець звітного періоду, За звітний період and За аналогічний період, or comparative and current",
                    "із шапки не видно, котрий стовпець звітний; назвіть їх «На початок звітного періоду» і"
                            + " «На кінець звітного періоду» або «За звітний період» і «За аналогічний період»");
        }
        if (spans.stream().anyMatch(Span::outflow)
                != spans.stream()
                        .anyMatch(span ->
                                INFLOW.matcher(CellParser.plain(span.heading())).find())) {
            throw new UnreadableException(
                    "its columns are split into inflows and outflows, and one of the two is not headed",
                    "стовпці поділено на надходження й видаток, але один із двох не має назви");
        }
        return new PrintedColumns(spans, title, leftOut);
    }

    /** The last column is taken to be as wide as the one before it. */
    private static int end(NavigableMap<Integer, String> headings, int start) {
        Integer next = headings.higherKey(start);
        Integer before = headings.lowerKey(start);
        return next != null ? next : before == null ? start + 1 : start + (start - before);
    }

    /** Of two dated columns the later is current, and gives the period. The other must be the comparative date. */
    private static TableTitle byDates(
            NavigableMap<Integer, PeriodParser.PartialPeriod> dates, Map<Integer, ColumnSide> sides, Form form)
            throws UnreadableException {
        if (dates.size() > 2) {
            throw new UnreadableException(
                    "it has columns for {} periods; a form has two, and more go in the wide or long layout",
                    "періодів у шапці: {}, а у формі їх два; більше періодів подайте таблицею зі стовпцем «Період»",
                    dates.size());
        }
        List<Integer> latestFirst = dates.keySet().stream()
                .sorted(Comparator.comparing((Integer column) ->
                                requireNonNull(dates.get(column)).period())
                        .reversed())
                .toList();
        latestFirst.forEach(column -> sides.putIfAbsent(
                column, sides.containsValue(ColumnSide.CURRENT) ? ColumnSide.COMPARATIVE : ColumnSide.CURRENT));
        if (latestFirst.isEmpty() || sides.get(latestFirst.get(0)) != ColumnSide.CURRENT) {
            return TableTitle.NONE;
        }
        PeriodParser.PartialPeriod current = requireNonNull(dates.get(latestFirst.get(0)));
        Period due = form == Form.BALANCE
                ? current.period().lastYearsAnnual()
                : current.period().plus(-4);
        if (dates.size() == 2
                && !requireNonNull(dates.get(latestFirst.get(1))).period().equals(due)) {
            throw new UnreadableException(
                    "its columns are for {} and {}, and the comparative one must be for {}",
                    "стовпці стосуються {} і {}, а порівняльний має стосуватися {}",
                    current.period(),
                    requireNonNull(dates.get(latestFirst.get(1))).period(),
                    due);
        }
        return current.quarter() == 0
                ? TableTitle.NONE.and(HeaderField.YEAR, List.of(current.year()))
                : TableTitle.NONE.and(HeaderField.PERIOD, List.of(current.period()));
    }

    /** "На початок 2025 року" names no period of its own. */
    private static PeriodParser.@Nullable PartialPeriod dated(String heading) {
        Matcher year = Pattern.compile("(20[0-9]{2})(?: ?р\\.?| рік)?").matcher(CellParser.plain(heading));
        if (year.matches()) {
            return new PeriodParser.PartialPeriod(Integer.parseInt(year.group(1)), 0);
        }
        return PeriodParser.mentionedIn("на " + SafeText.cut(heading, 200)).stream()
                .findFirst()
                .map(period -> new PeriodParser.PartialPeriod(period.year(), period.quarter()))
                .orElse(null);
    }
}
