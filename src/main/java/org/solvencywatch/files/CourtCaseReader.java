package org.solvencywatch.files;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.DateParser;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.grid.CsvGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadErrorSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads a table of court cases: a company, a date and, if it has one, a kind. */
public final class CourtCaseReader {
    private static final Set<String> DATE = Set.of("date", "дата");
    private static final Set<String> KIND = Set.of("kind", "вид");

    /** Room for a title above the headings. */
    private static final int TITLE_ROWS = 5;

    private record Columns(int company, int date, int kind, int count) {}

    private final Text name;
    private final LocalDate today;
    private final ReadErrorSink remarks;
    private final List<CourtCase> cases = new ArrayList<>();
    private final List<Long> title = new ArrayList<>();
    private final FileNotation notation = new FileNotation(null, OptionNaming.FLAGS);
    private @Nullable Columns columns;

    private CourtCaseReader(Text name, LocalDate today, ReadErrorSink remarks) {
        this.name = name;
        this.today = today;
        this.remarks = remarks;
    }

    /** Refuses a bad row and goes on. A file that cannot be read to its end throws: it would skew every figure. */
    public static List<CourtCase> read(Path file, LocalDate today, ReadErrorSink remarks) throws UnreadableException {
        CourtCaseReader table = new CourtCaseReader(PlaceText.file(file), today, remarks);
        TextFileReader.read(file, "CSV", text -> {
            CsvGrid headed = CsvGrid.headed(
                    text, row -> row.cells().stream().map(HeaderField::normal).anyMatch(DATE::contains));
            CsvGrid csv = headed == null ? CsvGrid.guessed(text) : headed;
            csv.rows(false, row -> row.cells().forEach(table.notation::seeDate));
            csv.rows(true, table::row);
        });
        if (table.columns == null) {
            throw noHeadings();
        }
        return table.cases;
    }

    private void row(GridRow row) throws UnreadableException {
        if (columns == null) {
            findHeadings(row.number(), row.cells());
            return;
        }
        try {
            if (row.fault() != null) {
                throw new UnreadableException(row.fault());
            }
            cases.add(parse(columns, row.cells()));
        } catch (UnreadableException e) {
            remarks.refused(PlaceText.line(name, row.number()), e.text());
        }
    }

    private void findHeadings(long line, List<String> cells) throws UnreadableException {
        int company = HeaderField.columns(cells).getOrDefault(HeaderField.COMPANY, -1);
        int date = column(cells, DATE::contains);
        if (company >= 0 && date >= 0) {
            columns = new Columns(company, date, column(cells, KIND::contains), cells.size());
            title.forEach(above -> remarks.note(
                    PlaceText.line(name, above),
                    Text.of("taken for a title, and not read", "сприйнято як заголовок і не прочитано")));
        } else if (title.size() < TITLE_ROWS) {
            title.add(line);
        } else {
            throw noHeadings();
        }
    }

    private static int column(List<String> headings, Predicate<String> wanted) throws UnreadableException {
        int[] found = IntStream.range(0, headings.size())
                .filter(i -> wanted.test(HeaderField.normal(headings.get(i))))
                .toArray();
        if (found.length > 1) {
            throw new UnreadableException(
                    "the columns {} and {} mean the same",
                    "стовпці {} і {} означають те саме",
                    SafeText.quote(headings.get(found[0])),
                    SafeText.quote(headings.get(found[1])));
        }
        return found.length == 0 ? -1 : found[0];
    }

    private CourtCase parse(Columns at, List<String> cells) throws UnreadableException {
        if (cells.stream().skip(at.count()).anyMatch(cell -> !cell.isEmpty())) {
            throw new UnreadableException(
                    "the row has more cells than there are headings", "у рядку більше клітинок, ніж стовпців у шапці");
        }
        Text code = Text.of("the company's code", "код підприємства");
        String company = CellParser.companyId(code, cell(cells, at.company(), code));
        if (!CompanyId.isWellFormed(company)) {
            throw new UnreadableException(
                    "{} is not a company's code", "{} — не код підприємства", SafeText.quote(company));
        }
        Text day = Text.of("the date", "дата");
        LocalDate date = DateParser.day(day, cell(cells, at.date(), day), notation.dateOrder());
        if (date.isAfter(today) || date.getYear() < Period.FIRST_YEAR) {
            throw new UnreadableException(
                    "the date {} is not between {} and today",
                    "дата {} не належить до проміжку від {} року до сьогодні",
                    date,
                    Period.FIRST_YEAR);
        }
        String kind = at.kind() < 0
                ? null
                : cell(cells, at.kind(), Text.of("the kind", "вид справи")).toLowerCase(Locale.ROOT);
        return new CourtCase(new CompanyId(company), date, kind);
    }

    private static String cell(List<String> cells, int column, Text what) throws UnreadableException {
        if (column >= cells.size() || CellParser.isBlank(cells.get(column))) {
            throw new UnreadableException("{} is missing", "{}: не вказано", what);
        }
        return DecodedText.requireDecoded(cells.get(column));
    }

    private static UnreadableException noHeadings() {
        return new UnreadableException(
                "no row of headings names a company (edrpou or company_id) and a date",
                "немає шапки зі стовпцями «ЄДРПОУ» і «Дата»");
    }
}
