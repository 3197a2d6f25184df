package org.solvencywatch.files.portfolio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.solvencywatch.files.archive.UnpackLimiter;
import org.solvencywatch.files.archive.ZipReader;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.CsvGrid;
import org.solvencywatch.files.grid.XlsWorkbook;
import org.solvencywatch.files.grid.ZippedWorkbook;
import org.solvencywatch.files.io.BinaryFormat;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadErrorSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Reads a list of borrowers from CSV, a workbook or plain text, which it tells apart by content. */
public final class PortfolioFileReader {
    private static final Text FORMATS = Text.of("CSV, XLSX, .xls or ODS", "файл CSV, XLSX, .xls або ODS");

    /** Far above a workbook of the largest portfolio. */
    private static final long UNPACKED_BYTES = 1L << 30;

    private static final Pattern HOLDS_CODE = Pattern.compile("[0-9]{5}");

    private PortfolioFileReader() {}

    /** Refuses a bad row and goes on. A file that cannot be read to its end throws, since it would replace a whole list. */
    public static BorrowerList read(FileContent content, PortfolioOptions options, ReadErrorSink remarks)
            throws IOException, UnreadableException {
        BinaryFormat format = BinaryFormat.of(content);
        if (format == null) {
            return read(List.of(gridOf(DecodedText.of(content))), options, remarks);
        }
        if (format == BinaryFormat.XLS) {
            return read(XlsWorkbook.sheets(content, remarks::note), options, remarks);
        }
        if (format == BinaryFormat.ZIP) {
            try (ZipReader zip = new ZipReader(content, new UnpackLimiter(content.size(), UNPACKED_BYTES))) {
                ZippedWorkbook workbook = ZippedWorkbook.in(zip);
                if (workbook != null) {
                    return read(workbook.sheets(content.name(), remarks::note), options, remarks);
                }
            }
        }
        throw format == BinaryFormat.ZIP || format == BinaryFormat.GZIP
                ? new UnreadableException("it is an archive; give {}", "це архів; потрібен {}", FORMATS)
                : format.refusal(FORMATS);
    }

    private static CellGrid gridOf(DecodedText text) throws IOException, UnreadableException {
        if (text.head().stripLeading().startsWith("<")) {
            throw new UnreadableException(
                    "it is HTML or XML, and no table; if a spreadsheet program opens it, save it as {}",
                    "це HTML або XML, а не таблиця; якщо він відкривається в редакторі таблиць, збережіть його як {}",
                    FORMATS);
        }
        if (text.isBinary()) {
            throw new UnreadableException("it is no table; give {}", "це не таблиця; потрібен {}", FORMATS);
        }
        // The rows with a code decide, as a title can hold any sign. A comma comes last, since it is a decimal mark
        // too.
        List<String> all = text.head().lines().toList();
        List<String> coded = all.stream().filter(HOLDS_CODE.asPredicate()).toList();
        List<String> lines = coded.isEmpty() ? all : coded;
        for (char separator : "\t;|".toCharArray()) {
            if (2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() > lines.size()) {
                return new CsvGrid(text, separator);
            }
        }
        return Pattern.compile("(?m)^\\h*[0-9]{5,}\\h").matcher(text.head()).find()
                ? new SpaceSeparatedGrid(new CsvGrid(text, ';'))
                : new CsvGrid(text, ',');
    }

    /** Only one sheet is read: others are often the same borrowers at another date, whose exposures must not be added. */
    private static BorrowerList read(List<? extends CellGrid> sheets, PortfolioOptions options, ReadErrorSink remarks)
            throws IOException, UnreadableException {
        List<PortfolioLayout> filled = new ArrayList<>();
        for (CellGrid sheet : sheets) {
            filled.add(PortfolioLayout.of(sheet));
        }
        filled.removeIf(layout -> layout.top().isEmpty());
        PortfolioLayout chosen = filled.stream()
                .min(Comparator.comparing(layout -> layout.headings().isEmpty()))
                .orElseThrow(() -> new UnreadableException("it is empty", "файл порожній"));
        filled.remove(chosen);
        filled.forEach(other -> remarks.note(
                other.sheet().place(),
                Text.of("the sheet is left out, as only one is read", "аркуш пропущено: читається лише один")));
        BorrowerList list = new BorrowerList();
        new PortfolioSheetReader(chosen.sheet(), options, list, remarks).read(chosen);
        return list;
    }
}
