package org.solvencywatch.files.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.DateParser;
import org.solvencywatch.files.cell.DecimalMark;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodResolver;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads a row's {@link FilingHeader}. A field with no column comes from the table's title, or else from flags. */
final class FilingHeaderReader {
    private static final Text IN_ROW = Text.of("the row", "у рядку");
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grand_total", "sum", "разом", "усього", "всього", "итого", "підсумок");

    private final List<String> headings;
    private final Map<HeaderField, Integer> columns;
    private final Map<HeaderField, String> stated = new EnumMap<>(HeaderField.class);
    private final @Nullable Period period;
    private final AmountUnit unit;
    private final FileNotation notation;

    /** A cache of the last row's header, since a long table repeats it on row after row. */
    private List<String> lastCells = List.of();

    private @Nullable FilingHeader lastCover;

    FilingHeaderReader(List<String> headings, Map<HeaderField, Integer> found, TableTitle title, TableContext context)
            throws UnreadableException {
        this.headings = headings;
        this.notation = context.survey().notation();
        this.columns = new EnumMap<>(HeaderField.class);
        columns.putAll(found);
        columns.remove(HeaderField.LINE);
        // Beside an explicit column of quarters, a "month" or a "report_date" may be the date of filing.
        if (Stream.of(HeaderField.QUARTER, HeaderField.MONTH, HeaderField.PERIOD)
                        .anyMatch(this::hasByOwnName)
                && (has(HeaderField.YEAR) || hasByOwnName(HeaderField.PERIOD))) {
            Stream.of(HeaderField.MONTH, HeaderField.PERIOD)
                    .filter(heading -> !hasByOwnName(heading))
                    .forEach(columns::remove);
        }
        if (has(HeaderField.YEAR) || has(HeaderField.PERIOD)) {
            columns.remove(HeaderField.DATE);
        }
        for (HeaderField heading :
                List.of(HeaderField.NAME, HeaderField.KVED, HeaderField.REVISION, HeaderField.FILED_AT)) {
            // A title's name or KVED cannot apply to a table of many companies.
            if (!has(HeaderField.COMPANY) || heading == HeaderField.REVISION || heading == HeaderField.FILED_AT) {
                title.all(heading).stream().findFirst().ifPresent(value -> stated.put(heading, value));
            }
        }
        if (!has(HeaderField.COMPANY)) {
            stated.put(HeaderField.COMPANY, context.company(title));
        }
        if (hasYear()) {
            this.period = hasQuarter() || !title.speaksOfInterim() ? null : title.period(null);
        } else {
            this.period = context.period(title);
        }
        this.unit = has(HeaderField.UNIT) ? AmountUnit.THOUSANDS : context.unit(title);
    }

    private boolean has(HeaderField heading) {
        return columns.containsKey(heading);
    }

    private boolean hasByOwnName(HeaderField heading) {
        return has(heading) && heading.isOwnName(headings.get(requireNonNull(columns.get(heading))));
    }

    private boolean hasYear() {
        return has(HeaderField.YEAR) || has(HeaderField.PERIOD) || has(HeaderField.DATE);
    }

    private boolean hasQuarter() {
        return has(HeaderField.QUARTER) || has(HeaderField.MONTH) || has(HeaderField.PERIOD) || has(HeaderField.DATE);
    }

    /** Whether the rows themselves tell their filings apart. */
    boolean isComplete() {
        return has(HeaderField.COMPANY) && hasYear();
    }

    /** Reports the ignored columns. One that looks like a period is refused, or quarters would read as annual. */
    void leaveOut(IntPredicate isSpare, int count, TableContext context) throws UnreadableException {
        List<Text> names = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            String text = headings.get(at);
            if (columns.containsValue(at) || !isSpare.test(at)) {
                continue;
            }
            if (!hasQuarter() && PeriodResolver.seemsPeriod(text)) {
                throw new UnreadableException(
                        "column {} seems to give the period; head it quarter or period",
                        "стовпець {}, схоже, містить період; назвіть його «Квартал» або «Період»",
                        SafeText.quote(text));
            }
            names.add(
                    text.isEmpty()
                            ? Text.of("column {}", "стовпець {}", at + 1)
                            : Text.plain("{}", SafeText.quote(text)));
        }
        context.noteLeftOut(names);
        context.survey().opened();
    }

    boolean isTotal(GridRow row) {
        String label = row.cell(columns.getOrDefault(HeaderField.COMPANY, 0));
        // A total under an export's first column, such as an id, may have summed the companies' codes too.
        return saysTotal(label.isEmpty() && row.extent() > 0 ? row.filled().get(0) : label)
                || (columns.getOrDefault(HeaderField.NAME, -1) != 0 && saysTotal(row.cell(0)));
    }

    private static boolean saysTotal(String cell) {
        return !CellParser.isDigits(cell) && TOTALS.contains(HeaderField.normal(cell));
    }

    void survey(GridRow row) {
        if (has(HeaderField.FILED_AT)) {
            notation.seeDate(row.cell(requireNonNull(columns.get(HeaderField.FILED_AT))));
        }
    }

    /** Empty where the row names none. */
    String company(GridRow row) throws UnreadableException {
        String cell = cell(HeaderField.COMPANY, row);
        return cell == null ? "" : CellParser.padded(CellParser.companyId(what(HeaderField.COMPANY), cell));
    }

    FilingHeader of(GridRow row) throws UnreadableException {
        List<String> cells = new ArrayList<>(columns.size());
        columns.values().forEach(column -> cells.add(row.cell(column)));
        if (lastCover == null || !cells.equals(lastCells)) {
            String units = cell(HeaderField.UNIT, row);
            lastCover = new FilingHeader(
                    key(row),
                    cell(HeaderField.NAME, row),
                    kved(cell(HeaderField.KVED, row)),
                    units == null ? unit : UnitParser.named(what(HeaderField.UNIT), units));
            lastCells = cells;
        }
        return lastCover;
    }

    /** A spreadsheet takes 10.71 for a number, and may write it as 1.071E+01. */
    private static @Nullable String kved(@Nullable String cell) {
        WrittenNumber number = cell == null || cell.chars().allMatch(c -> c < 'A') ? null : WrittenNumber.of(cell);
        return number == null || number.shape() != WrittenNumber.Shape.POINT
                ? cell
                : number.value(DecimalMark.POINT).toPlainString();
    }

    /** A spreadsheet takes the date 20022025 for a number, and may group its digits. */
    private static @Nullable String runTogether(@Nullable String date) {
        String digits = date == null ? "" : CellParser.bareDigits(date);
        return (digits.length() == 7 || digits.length() == 8) && CellParser.isDigits(digits) ? digits : date;
    }

    private FilingHeader.Key key(GridRow row) throws UnreadableException {
        PeriodResolver when = new PeriodResolver();
        for (HeaderField heading : List.of(
                HeaderField.YEAR, HeaderField.QUARTER, HeaderField.MONTH, HeaderField.PERIOD, HeaderField.DATE)) {
            String cell = cell(heading, row);
            if (cell != null) {
                when.add(heading, what(heading), cell);
            }
        }
        int year = hasYear() || period == null ? when.year(IN_ROW) : period.year();
        if (period != null && !period.isAnnual() && period.year() != year) {
            throw new UnreadableException(
                    "the row is for {} and the title for {}; add a column of quarters",
                    "у рядку вказано {} рік, а в заголовку — {}; додайте стовпець «Квартал»",
                    year,
                    period);
        }
        String revision = cell(HeaderField.REVISION, row);
        String filedAt = runTogether(cell(HeaderField.FILED_AT, row));
        String withdrawn = cell(HeaderField.WITHDRAWN, row);
        return new FilingHeader.Key(
                company(row),
                year,
                when.quarter(IN_ROW, period == null || hasQuarter() ? 4 : period.quarter()),
                revision == null ? 0 : CellParser.whole(what(HeaderField.REVISION), revision),
                filedAt == null ? null : DateParser.moment(what(HeaderField.FILED_AT), filedAt, notation.dateOrder()),
                withdrawn != null && CellParser.flag(what(HeaderField.WITHDRAWN), withdrawn));
    }

    private @Nullable String cell(HeaderField heading, GridRow row) throws UnreadableException {
        Integer column = columns.get(heading);
        if (column == null) {
            return stated.get(heading);
        }
        return CellParser.isBlank(row.cell(column)) ? null : DecodedText.requireDecoded(row.cell(column));
    }

    private Text what(HeaderField heading) {
        Integer column = columns.get(heading);
        return column == null ? heading.inTitle() : PlaceText.heading(headings.get(column));
    }
}
