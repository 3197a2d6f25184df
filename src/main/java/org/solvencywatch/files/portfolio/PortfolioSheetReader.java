package org.solvencywatch.files.portfolio;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountUnit;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.CsvGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.ReadErrorSink;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads the borrowers of one sheet or CSV file: a table under headings, a table with none, or a bare list of codes. */
final class PortfolioSheetReader {
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(разом|всього|усього|підсумок|итого|всего|(grand |sub-?)?total)(?!\\p{L}).*");
    private static final Pattern HRYVNIA = Pattern.compile("(?iu)uah|980|грн\\.?|гривня|₴|");
    private static final Pattern BETWEEN_CODES = Pattern.compile("[\\s\\h,;\"'\\p{Cf}]+");
    private static final Pattern BILLIONS = Pattern.compile("(?iu)млрд|мільярд|billion|(?<!\\p{L})bl?n(?!\\p{L})");
    private static final Text CODE = Text.of("the code", "код");
    private static final Text EXPOSURE = Text.of("the exposure", "заборгованість");

    private final CellGrid sheet;
    private final PortfolioOptions options;
    private final BorrowerList list;
    private final ReadErrorSink remarks;
    private final FileNotation notation;

    PortfolioSheetReader(CellGrid sheet, PortfolioOptions options, BorrowerList list, ReadErrorSink remarks) {
        this.sheet = sheet;
        this.options = options;
        this.list = list;
        this.remarks = remarks;
        this.notation = new FileNotation(options.decimal(), options.naming());
    }

    /** The rows that can hold a title and the headings. */
    static List<GridRow> topOf(CellGrid sheet) throws IOException, UnreadableException {
        List<GridRow> top = new ArrayList<>();
        sheet.rows(false, row -> {
            if (top.size() < ReadLimits.TITLE_ROWS) {
                top.add(row);
            }
        });
        return top;
    }

    /** The first of the widest rows that name a code, since a title can mention codes too. */
    static Optional<GridRow> headingsIn(List<GridRow> top) {
        return top.stream()
                .filter(PortfolioColumns::isHeadings)
                .min(Comparator.comparingInt(row -> -row.filled().size()));
    }

    void read(List<GridRow> top) throws IOException, UnreadableException {
        GridRow headings = headingsIn(top).orElse(null);
        if (headings != null) {
            PortfolioColumns columns = PortfolioColumns.of(headings, options.column());
            List<String> title = top.stream()
                    .filter(row -> row.number() < headings.number())
                    .map(row -> SafeText.cut(String.join(" ", row.filled()), 500))
                    .toList();
            if (columns.exposure() < 0 && headings.filled().size() > 1) {
                remarks.note(
                        sheet.placeOf(headings),
                        Text.of(
                                "no column is known as the exposure, so only codes are read; if there is one, name it",
                                "стовпця із заборгованістю не розпізнано, тому прочитано лише коди; якщо він є, вкажіть його заголовок"));
            }
            readTable(headings, columns, title);
        } else if (isListOfCodes(top)) {
            sheet.rows(true, this::readCodes);
        } else {
            readTable(null, unheadedColumns(top), List.of());
        }
    }

    /** An exposure can have eight digits too, but only one in ten then has the right check digit. */
    private boolean isListOfCodes(List<GridRow> top) {
        List<String> later = top.stream().flatMap(row -> words(row).skip(1)).toList();
        long checked = later.stream()
                .filter(word -> word.matches("[0-9]{5,8}") && !new CompanyId(word).failsCheckDigit())
                .count();
        long eightDigits =
                later.stream().filter(word -> word.matches("[0-9]{8}")).count();
        boolean pairs = top.stream().allMatch(row -> row.filled().size() == 2);
        if (pairs) {
            boolean cells = sheet.sheetName() != null || (sheet instanceof CsvGrid csv && csv.separator() == '\t');
            return top.size() > 1
                    ? 2 * checked > later.size()
                    : !cells && 2 * Math.max(checked, eightDigits) > later.size();
        }
        return later.isEmpty() || 2 * Math.max(checked, eightDigits) > later.size();
    }

    private static Stream<String> words(GridRow row) {
        return row.filled().stream().flatMap(BETWEEN_CODES::splitAsStream).filter(word -> !word.isEmpty());
    }

    /** With no headings the first filled column is the code, and the one other column of numbers is the exposure. */
    private PortfolioColumns unheadedColumns(List<GridRow> top) throws UnreadableException {
        List<Integer> numeric = IntStream.range(
                        0, top.stream().mapToInt(GridRow::extent).max().orElse(0))
                .filter(column -> 2
                                * top.stream()
                                        .filter(row -> WrittenNumber.of(row.cell(column)) != null)
                                        .count()
                        > top.stream()
                                .filter(row -> !row.cell(column).isEmpty())
                                .count())
                .boxed()
                .toList();
        if (numeric.isEmpty()
                || numeric.size() > 2
                || 2
                                * top.stream()
                                        .filter(row -> row.cell(numeric.get(0)).length() >= 5)
                                        .count()
                        < top.size()) {
            throw new UnreadableException(
                    "its columns cannot be told apart; head them \"EDRPOU\" and \"Exposure\"",
                    "неможливо розрізнити стовпці; дайте їм заголовки «ЄДРПОУ» і «Заборгованість»");
        }
        return new PortfolioColumns(numeric.get(0), numeric.size() == 2 ? numeric.get(1) : -1, -1, "");
    }

    private void readCodes(GridRow row) throws UnreadableException {
        if (row.fault() != null) {
            remarks.refused(sheet.placeOf(row), row.fault());
        }
        for (String word : words(row).toList()) {
            try {
                list.add(company(word), null);
            } catch (UnreadableException e) {
                remarks.refused(sheet.placeOf(row), e.text());
            }
            requireFew();
        }
    }

    private void readTable(@Nullable GridRow headings, PortfolioColumns columns, List<String> title)
            throws IOException, UnreadableException {
        long first = headings == null ? 0 : headings.number() + 1;
        AmountUnit unit = columns.exposure() < 0 ? AmountUnit.THOUSANDS : unit(columns, title);
        sheet.rows(false, row -> {
            if (row.number() >= first && columns.exposure() >= 0 && !row.typed().get(columns.exposure())) {
                notation.seeAmount(row.cell(columns.exposure()));
            }
        });
        if (notation.assumption() != null) {
            remarks.note(sheet.place(), notation.assumption());
        }
        sheet.rows(true, row -> {
            if (row.number() >= first && !isPartOfHeadings(row, headings)) {
                readRow(
                        row,
                        columns,
                        unit,
                        headings == null || sheet.sheetName() != null
                                ? Integer.MAX_VALUE
                                : headings.cells().size());
                requireFew();
            }
        });
    }

    /** Headings repeat on each page of a report, and often have the columns' numbers under them. */
    private static boolean isPartOfHeadings(GridRow row, @Nullable GridRow headings) {
        List<String> filled = row.filled();
        return headings != null
                && (filled.equals(headings.filled())
                        || (filled.size() > 1
                                && IntStream.range(0, filled.size())
                                        .allMatch(i -> filled.get(i).equals(Integer.toString(i + 1)))));
    }

    private AmountUnit unit(PortfolioColumns columns, List<String> title) throws UnreadableException {
        if (options.unit() == null
                && BILLIONS.matcher(columns.heading() + " " + title).find()) {
            throw new UnreadableException(
                    "it speaks of billions; choose the unit, or give millions",
                    "згадано мільярди; виберіть одиницю виміру або подайте суми в мільйонах");
        }
        Set<AmountUnit> named =
                AmountUnit.mentionedIn(SafeText.cut(columns.heading().replace('_', ' '), 200));
        if (named.isEmpty()) {
            named = title.stream()
                    .flatMap(line -> AmountUnit.mentionedIn(line).stream())
                    .collect(toSet());
        }
        if (named.size() > 1 && options.unit() == null) {
            throw new UnreadableException(
                    "it names more than one unit; choose one", "названо кілька одиниць виміру; виберіть одну");
        }
        AmountUnit unit =
                requireNonNullElse(options.unit(), named.stream().findFirst().orElse(AmountUnit.THOUSANDS));
        Text column = columns.heading().isEmpty()
                ? Text.plain("{}", columns.exposure() + 1)
                : Text.plain("{}", SafeText.quote(columns.heading()));
        remarks.note(
                sheet.place(),
                named.isEmpty() && options.unit() == null
                        ? Text.of(
                                "exposures are from column {}; it names no unit, so they are taken as thousands of hryvnias",
                                "заборгованість узято зі стовпця {}; одиниці виміру не вказано, тому її прочитано в тисячах гривень",
                                column)
                        : Text.of(
                                "exposures are from column {}, in {}",
                                "заборгованість узято зі стовпця {}, у {}",
                                column,
                                unit.text()));
        return unit;
    }

    private void readRow(GridRow row, PortfolioColumns columns, AmountUnit unit, int width) {
        String code = row.cell(columns.code());
        if (code.chars().noneMatch(Character::isDigit)
                && row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches())) {
            remarks.note(sheet.placeOf(row), Text.of("a total is left out", "підсумок пропущено"));
            return;
        }
        CompanyId company;
        try {
            if (row.fault() != null) {
                throw new UnreadableException(row.fault());
            }
            company = company(code);
        } catch (UnreadableException e) {
            remarks.refused(sheet.placeOf(row), e.text());
            return;
        }
        try {
            list.add(company, exposure(row, columns, unit, width));
        } catch (UnreadableException e) {
            list.addUnreadable(company);
            remarks.refused(
                    sheet.placeOf(row),
                    Text.of(
                            "{}; {} is listed with no exposure",
                            "{}; {} внесено без заборгованості",
                            e.text(),
                            company));
        }
    }

    private @Nullable BigDecimal exposure(GridRow row, PortfolioColumns columns, AmountUnit unit, int width)
            throws UnreadableException {
        if (columns.exposure() < 0 || CellParser.isBlank(row.cell(columns.exposure()))) {
            return null;
        }
        if (row.extent() > width) {
            throw new UnreadableException(
                    "the row has more cells than the headings", "у рядку більше клітинок, ніж у заголовку");
        }
        if (columns.currency() >= 0
                && !HRYVNIA.matcher(row.cell(columns.currency())).matches()) {
            throw UnreadableException.value(
                    Text.of("the currency", "валюта"), row.cell(columns.currency()), "hryvnias", "гривня");
        }
        String cell = row.cell(columns.exposure());
        BigDecimal amount = notation.value(
                EXPOSURE,
                cell,
                FileNotation.numeral(EXPOSURE, cell),
                row.typed().get(columns.exposure()));
        if (amount.signum() < 0) {
            throw UnreadableException.value(EXPOSURE, cell, "zero or more", "нуль або більше");
        }
        return BigDecimal.valueOf(unit.toThousands(amount));
    }

    /** An id may be all letters, but in a bank's list that is a name or a heading. */
    private static CompanyId company(String cell) throws UnreadableException {
        String code = CellParser.companyId(CODE, cell);
        if (!CompanyId.isWellFormed(code) || code.chars().noneMatch(Character::isDigit)) {
            throw cell.isEmpty()
                    ? new UnreadableException("the row has no code", "у рядку немає коду")
                    : UnreadableException.value(CODE, cell, "a company's code", "код підприємства");
        }
        return new CompanyId(code);
    }

    private void requireFew() throws UnreadableException {
        if (list.companies().size() > options.maxCompanies()) {
            throw BorrowerList.tooMany(options.maxCompanies());
        }
    }
}
