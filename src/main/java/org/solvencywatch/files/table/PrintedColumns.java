package org.solvencywatch.files.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.DatedHeadingParser;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** A printed form's columns of amounts, found by heading and never by order. */
public record PrintedColumns(List<Group> groups, List<Text> leftOut, Map<Integer, String> unexplained) {
    private static final Pattern INFLOW = Pattern.compile("надходженн|inflow|receipts");
    private static final Pattern OUTFLOW = Pattern.compile("видат(?:ок|ки)|outflow|payments");
    private static final Pattern OTHER_CONTENT = Pattern.compile("прим|пояснен|розкрит|note|^код|переход");
    private static final Pattern LINE_NAMES =
            Pattern.compile("(?:стаття|назва|найменування|показник|актив|пасив|item|name).*");

    /**
     * The cells under one heading: forms have merged cells, and brackets often have cells of their own.
     *
     * @param outflow on the indirect Form 3, whose columns are each split in two
     */
    record Span(String heading, int start, int end, ColumnSide side, boolean outflow) {}

    /** The columns of one filing, and the table's title with what their headings add to it. */
    record Group(List<Span> spans, TableTitle title) {}

    /** Whether the words could head a column of amounts. */
    public static boolean couldHead(String heading) {
        try {
            return ColumnSide.of(heading) != null || DatedHeadingParser.periodOf(heading) != null;
        } catch (UnreadableException e) {
            return true;
        }
    }

    /** Whether the words head one half of a column of the indirect Form 3. */
    public static boolean headsAFlow(String heading) {
        return INFLOW.matcher(HeaderField.joined(heading)).find() || isOutflow(heading);
    }

    public static boolean isOutflow(String heading) {
        return OUTFLOW.matcher(HeaderField.joined(heading)).find();
    }

    /** The units that a header row names, above the lines' names or above the amounts. */
    static Set<AmountUnit> unitsIn(List<String> headings) throws UnreadableException {
        Set<AmountUnit> units = EnumSet.noneOf(AmountUnit.class);
        int codes = codeColumn(headings);
        for (int at = 0; at < headings.size(); at++) {
            if (at < codes || couldHead(headings.get(at))) {
                units.addAll(UnitParser.ofFiling(SafeText.cut(headings.get(at), 300)));
            }
        }
        return units;
    }

    /** Programs add a column of codes for their own use. The form's is the one nearest to the amounts. */
    static int codeColumn(List<String> headings) {
        int best = -1;
        for (int at = 0; at < headings.size() && (best < 0 || !couldHead(headings.get(at))); at++) {
            String heading = headings.get(at);
            if (HeaderField.LINE.isOwnName(heading)
                    || (HeaderField.LINE.goesBy(heading)
                            && (best < 0 || !HeaderField.LINE.isOwnName(headings.get(best))))) {
                best = at;
            }
        }
        return best;
    }

    /** {@code headings} maps each column right of the line codes to its heading. */
    static PrintedColumns of(NavigableMap<Integer, String> headings, Form form, TableTitle title, GridOrigin origin)
            throws UnreadableException {
        NavigableMap<Integer, ColumnSide> sides = new TreeMap<>();
        NavigableMap<Integer, PeriodParser.PartialPeriod> dates = new TreeMap<>();
        for (Map.Entry<Integer, String> each : headings.entrySet()) {
            ColumnSide side = ColumnSide.of(DecodedText.requireDecoded(each.getValue()));
            PeriodParser.PartialPeriod date =
                    ColumnSide.isDerived(each.getValue()) ? null : DatedHeadingParser.periodOf(each.getValue());
            // "На кінець 2023 року" is the comparative column beside "На кінець 2024 року".
            if (side != null && (date == null || date.quarter() != 0)) {
                sides.put(each.getKey(), side);
            }
            if (date != null) {
                dates.put(each.getKey(), date);
            }
        }
        if (dates.size() > 2 && origin == GridOrigin.CELLS) {
            return ofEachPeriod(headings, dates, form, title);
        }
        // A published report may restate a third date. That is not the report which was filed for it.
        while (dates.size() > 2) {
            Integer earliest = latestFirst(dates).get(dates.size() - 1);
            dates.remove(earliest);
            sides.remove(earliest);
        }
        TableTitle dated = title.and(byDates(dates, sides, form));
        List<Span> spans = spans(headings, sides);
        return new PrintedColumns(List.of(group(spans, dated)), leftOut(headings, spans), unexplained(headings, spans));
    }

    /** The columns whose headings say neither a period nor that they hold something else, such as the notes' numbers. */
    private static Map<Integer, String> unexplained(Map<Integer, String> headings, List<Span> spans) {
        Map<Integer, String> found = new TreeMap<>(headings);
        spans.forEach(span -> found.remove(span.start()));
        found.values()
                .removeIf(heading -> LINE_NAMES
                                .matcher(HeaderField.joined(heading))
                                .matches()
                        || OTHER_CONTENT.matcher(HeaderField.joined(heading)).find()
                        || ColumnSide.isDerived(heading)
                        || DatedHeadingParser.periodOf(heading) != null);
        return found;
    }

    private static Group group(List<Span> spans, TableTitle title) throws UnreadableException {
        TableTitle withUnits = title;
        for (Span span : spans) {
            withUnits = withUnits.and(HeaderField.UNIT, UnitParser.ofFiling(span.heading()));
        }
        return new Group(spans, withUnits);
    }

    private static List<Text> leftOut(NavigableMap<Integer, String> headings, List<Span> spans) {
        return headings.entrySet().stream()
                .filter(each -> spans.stream().noneMatch(span -> span.start() == each.getKey())
                        && !LINE_NAMES
                                .matcher(HeaderField.joined(each.getValue()))
                                .matches())
                .map(each -> Text.plain("{}", SafeText.quote(each.getValue())))
                .toList();
    }

    /** An analyst's sheet with a column for each year is a filing for each, the earliest first. */
    private static PrintedColumns ofEachPeriod(
            NavigableMap<Integer, String> headings,
            NavigableMap<Integer, PeriodParser.PartialPeriod> dates,
            Form form,
            TableTitle title)
            throws UnreadableException {
        NavigableMap<Period, Span> columns = new TreeMap<>();
        for (Map.Entry<Integer, PeriodParser.PartialPeriod> each : dates.entrySet()) {
            String heading = requireNonNull(headings.get(each.getKey()));
            Period period = each.getValue().period();
            if (each.getValue().quarter() == 0 && title.speaksOfInterim()) {
                throw new UnreadableException(
                        "it has columns for {} periods, headed by years, and its title speaks of a part of a year; head each like 2025Q3",
                        "періодів у шапці: {}, і їх названо роками, а в заголовку йдеться про частину року; назвіть кожен на зразок 2025Q3",
                        dates.size());
            }
            if (form != Form.BALANCE) {
                DatedHeadingParser.requireYearToDate(heading, period);
            }
            Span span = new Span(heading, each.getKey(), end(headings, each.getKey()), ColumnSide.CURRENT, false);
            Span twin = columns.put(period, span);
            if (twin != null) {
                throw twins(twin.heading(), heading);
            }
        }
        List<Group> groups = new ArrayList<>();
        for (Map.Entry<Period, Span> each : columns.entrySet()) {
            groups.add(group(List.of(each.getValue()), title.at(each.getKey())));
        }
        return new PrintedColumns(groups, leftOut(headings, List.copyOf(columns.values())), Map.of());
    }

    private static List<Span> spans(NavigableMap<Integer, String> headings, Map<Integer, ColumnSide> sides)
            throws UnreadableException {
        List<Span> spans = new ArrayList<>();
        for (Map.Entry<Integer, String> each : headings.entrySet()) {
            int start = each.getKey();
            boolean outflow = isOutflow(each.getValue());
            ColumnSide side = outflow && !sides.containsKey(start) && !spans.isEmpty()
                    ? spans.get(spans.size() - 1).side()
                    : sides.get(start);
            if (side == null) {
                continue;
            }
            for (Span earlier : spans) {
                if (earlier.side() == side && earlier.outflow() == outflow) {
                    throw twins(earlier.heading(), each.getValue());
                }
            }
            spans.add(new Span(each.getValue(), start, end(headings, start), side, outflow));
        }
        if (spans.stream().noneMatch(span -> span.side() == ColumnSide.CURRENT)) {
            throw new UnreadableException(
                    "no heading says which column is the current one; head them На початок звітного періоду and"
                            + " На кінець звітного періоду, За звітний період and За аналогічний період, or comparative and current",
                    "із шапки не видно, котрий стовпець звітний; назвіть їх «На початок звітного періоду» і"
                            + " «На кінець звітного періоду» або «За звітний період» і «За аналогічний період»");
        }
        long outflows = spans.stream().filter(Span::outflow).count();
        long flows = spans.stream().filter(span -> headsAFlow(span.heading())).count();
        if (flows != 2 * outflows) {
            throw new UnreadableException(
                    "its columns are split into inflows and outflows, and one of the two is not headed",
                    "стовпці поділено на надходження й видаток, але один із двох не має назви");
        }
        return spans;
    }

    private static UnreadableException twins(String one, String other) {
        return new UnreadableException(
                "columns {} and {} mean the same",
                "стовпці {} і {} означають те саме",
                SafeText.quote(one),
                SafeText.quote(other));
    }

    private static List<Integer> latestFirst(Map<Integer, PeriodParser.PartialPeriod> dates) {
        return dates.keySet().stream()
                .sorted(Comparator.comparing((Integer column) ->
                                requireNonNull(dates.get(column)).period())
                        .reversed())
                .toList();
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
        List<Integer> latestFirst = latestFirst(dates);
        for (Integer column : latestFirst) {
            // Beside two named columns, a dated third is that of the transition to IFRS, and is left out.
            Stream.of(ColumnSide.CURRENT, ColumnSide.COMPARATIVE)
                    .filter(side -> !sides.containsValue(side))
                    .findFirst()
                    .ifPresent(side -> sides.putIfAbsent(column, side));
        }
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
}
