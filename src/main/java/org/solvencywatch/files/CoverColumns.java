package org.solvencywatch.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;

/** Reads a row's cover from its columns. What the table has no column for comes from its title, or else from flags. */
final class CoverColumns {
    private static final Pattern PERIOD_LIKE = Pattern.compile("quart|qtr|кварт|period|період|month|місяц");
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand_total", "sum", "разом", "усього", "всього", "итого", "підсумок");

    private final List<String> headings;
    private final Map<Heading, Integer> columns;
    private final Map<Heading, String> stated = new EnumMap<>(Heading.class);
    private final @Nullable Period period;
    private final Denomination unit;
    private final Notation notation;

    /** A long table says the same on row after row. */
    private List<String> lastCells = List.of();

    private @Nullable Cover lastCover;

    CoverColumns(List<String> headings, Map<Heading, Integer> found, Title title, Setting setting) throws Unreadable {
        this.headings = headings;
        this.notation = setting.survey().notation();
        this.columns = new EnumMap<>(Heading.class);
        columns.putAll(found);
        columns.remove(Heading.LINE);
        // Beside a plain column of quarters, a "month" or a "report_date" may be that of filing.
        if (Stream.of(Heading.QUARTER, Heading.MONTH, Heading.PERIOD).anyMatch(this::hasByOwnName)
                && (has(Heading.YEAR) || hasByOwnName(Heading.PERIOD))) {
            Stream.of(Heading.MONTH, Heading.PERIOD)
                    .filter(heading -> !hasByOwnName(heading))
                    .forEach(columns::remove);
        }
        if (has(Heading.YEAR) || has(Heading.PERIOD)) {
            columns.remove(Heading.DATE);
        }
        for (Heading heading : List.of(Heading.NAME, Heading.KVED, Heading.REVISION, Heading.FILED_AT)) {
            // One name or activity cannot be that of a whole column of companies.
            if (!has(Heading.COMPANY) || heading == Heading.REVISION || heading == Heading.FILED_AT) {
                title.all(heading).stream().findFirst().ifPresent(value -> stated.put(heading, value));
            }
        }
        if (!has(Heading.COMPANY)) {
            stated.put(Heading.COMPANY, setting.company(title));
        }
        if (hasYear()) {
            this.period = hasQuarter() || !title.speaksOfInterim() ? null : title.period(null);
        } else {
            this.period = setting.period(title);
        }
        this.unit = has(Heading.UNIT) ? Denomination.THOUSANDS : setting.unit(title);
    }

    private boolean has(Heading heading) {
        return columns.containsKey(heading);
    }

    private boolean hasByOwnName(Heading heading) {
        return has(heading) && heading.isOwnName(what(heading));
    }

    private boolean hasYear() {
        return has(Heading.YEAR) || has(Heading.PERIOD) || has(Heading.DATE);
    }

    private boolean hasQuarter() {
        return has(Heading.QUARTER) || has(Heading.MONTH) || has(Heading.PERIOD) || has(Heading.DATE);
    }

    /** Whether the rows themselves tell their filings apart. */
    boolean isComplete() {
        return has(Heading.COMPANY) && hasYear();
    }

    /** Names the columns that are neither its own nor amounts. One of quarters would make interim reports annual. */
    void leaveOut(IntPredicate isSpare, int count, Setting setting) throws Unreadable {
        List<String> names = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            String text = headings.get(at);
            if (columns.containsValue(at) || !isSpare.test(at)) {
                continue;
            }
            if (!hasQuarter() && PERIOD_LIKE.matcher(Heading.normal(text)).find()) {
                throw new Unreadable(
                        "column " + Excerpt.of(text) + " seems to give the period; head it quarter or period");
            }
            names.add(text.isEmpty() ? "column " + (at + 1) : Excerpt.of(text));
        }
        setting.noteLeftOut(names);
        setting.survey().opened();
    }

    boolean isTotal(TableRow row) {
        String label = row.cell(columns.getOrDefault(Heading.COMPANY, 0));
        return !Cells.isDigits(label)
                && TOTALS.contains(Heading.normal(
                        label.isEmpty() && row.extent() > 0 ? row.filled().get(0) : label));
    }

    void survey(TableRow row) {
        if (has(Heading.FILED_AT)) {
            notation.seeDate(row.cell(requireNonNull(columns.get(Heading.FILED_AT))));
        }
    }

    /** Empty where the row names none. */
    String company(TableRow row) throws Unreadable {
        String cell = cell(Heading.COMPANY, row);
        return cell == null ? "" : padded(Cells.companyId(what(Heading.COMPANY), cell));
    }

    /** So that rows which lost the leading zeros go with those which kept them. */
    private static String padded(String id) {
        return CompanyId.isWellFormed(id) ? new CompanyId(id).value() : id;
    }

    Cover of(TableRow row) throws Unreadable {
        List<String> cells = new ArrayList<>(columns.size());
        columns.values().forEach(column -> cells.add(row.cell(column)));
        if (lastCover == null || !cells.equals(lastCells)) {
            String units = cell(Heading.UNIT, row);
            lastCover = new Cover(
                    key(row),
                    cell(Heading.NAME, row),
                    kved(cell(Heading.KVED, row)),
                    units == null ? unit : Denomination.named(what(Heading.UNIT), units));
            lastCells = cells;
        }
        return lastCover;
    }

    /** A spreadsheet takes 10.71 for a number, and may write it as 1.071E+01. */
    private static @Nullable String kved(@Nullable String cell) {
        Numeral number = cell == null || cell.chars().allMatch(c -> c < 'A') ? null : Numeral.of(cell);
        return number == null || number.shape() != Numeral.Shape.POINT
                ? cell
                : number.value(DecimalMark.POINT).toPlainString();
    }

    private Cover.Key key(TableRow row) throws Unreadable {
        When when = new When();
        for (Heading heading : List.of(Heading.YEAR, Heading.QUARTER, Heading.MONTH, Heading.PERIOD, Heading.DATE)) {
            String cell = cell(heading, row);
            if (cell != null) {
                when.add(heading, what(heading), cell);
            }
        }
        int year = hasYear() || period == null ? when.year("the row") : period.year();
        if (period != null && !period.isAnnual() && period.year() != year) {
            throw new Unreadable(
                    "the row is for " + year + " and the title for " + period + "; add a column of quarters");
        }
        String revision = cell(Heading.REVISION, row);
        String filedAt = cell(Heading.FILED_AT, row);
        String withdrawn = cell(Heading.WITHDRAWN, row);
        return new Cover.Key(
                company(row),
                year,
                when.quarter("the row", period == null || hasQuarter() ? 4 : period.quarter()),
                revision == null ? 0 : Cells.whole(what(Heading.REVISION), revision),
                filedAt == null ? null : Dates.moment(what(Heading.FILED_AT), filedAt, notation.dateOrder()),
                withdrawn != null && Cells.flag(what(Heading.WITHDRAWN), withdrawn));
    }

    private @Nullable String cell(Heading heading, TableRow row) throws Unreadable {
        Integer column = columns.get(heading);
        if (column == null) {
            return stated.get(heading);
        }
        return Cells.isBlank(row.cell(column)) ? null : DecodedText.requireDecoded(row.cell(column));
    }

    private String what(Heading heading) {
        Integer column = columns.get(heading);
        return column == null ? "the title's " + heading.name().toLowerCase(Locale.ROOT) : headings.get(column);
    }
}
