package org.solvencywatch.files.portfolio;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.ReadErrorSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads the borrowers of one sheet or CSV file: a table under headings, a table with none, or a bare list of codes. */
final class PortfolioSheetReader {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(разом|всього|усього|підсумок|итого|всего|(grand |sub-?)?total)(?!\\p{L})(:| (по|за|для|for|by) .*)?");
    private static final Pattern HRYVNIA = Pattern.compile("(?iu)uah|980|грн\\.?|гривня|₴|");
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

    void read(PortfolioLayout layout) throws IOException, UnreadableException {
        GridRow headings = layout.headings().orElse(null);
        if (headings != null) {
            PortfolioColumns columns = PortfolioColumns.of(headings, options.column());
            if (columns.exposure() < 0 && headings.filled().size() > 1) {
                remarks.note(
                        sheet.placeOf(headings),
                        Text.of(
                                "no column is known as the exposure, so only codes are read; if there is one, name it",
                                "стовпця із заборгованістю не розпізнано, тому прочитано лише коди; якщо він є, вкажіть його заголовок"));
            }
            readTable(headings, columns, layout.title(headings));
        } else if (layout.isListOfCodes()) {
            sheet.rows(true, this::readCodes);
        } else {
            readTable(null, layout.unheadedColumns(), List.of());
        }
    }

    private void readCodes(GridRow row) throws UnreadableException {
        if (row.fault() != null) {
            remarks.refused(sheet.placeOf(row), row.fault());
        }
        for (String word : PortfolioLayout.words(row).toList()) {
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
        int width = headings == null || sheet.sheetName() != null
                ? Integer.MAX_VALUE
                : headings.cells().size();
        // A total comes in a second pass: it counts only for a company that has no other row.
        for (boolean totals : List.of(false, true)) {
            sheet.rows(true, row -> {
                if (row.number() < first || isPartOfHeadings(row, headings) || isTotal(row, columns) != totals) {
                    return;
                }
                String code = row.cell(columns.code());
                if (totals && (!code.matches("[0-9]{5,12}") || list.companies().contains(new CompanyId(code)))) {
                    remarks.note(sheet.placeOf(row), Text.of("a total is left out", "підсумок пропущено"));
                } else {
                    readRow(row, columns, unit, width);
                    requireFew();
                }
            });
        }
    }

    /** Beside a code, only the bare phrase marks a total, since a name can start with the same word. */
    private static boolean isTotal(GridRow row, PortfolioColumns columns) {
        boolean hasCode = row.cell(columns.code()).matches(".*[0-9].*");
        return row.cells().stream()
                .map(TOTAL::matcher)
                .anyMatch(phrase -> hasCode ? phrase.matches() : phrase.lookingAt());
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
                UnitParser.mentionedIn(SafeText.cut(columns.heading().replace('_', ' '), 200));
        if (named.isEmpty()) {
            named = title.stream()
                    .flatMap(line -> UnitParser.mentionedIn(line).stream())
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
