package org.solvencywatch.files.grid;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.solvencywatch.files.archive.UnpackLimiter;
import org.solvencywatch.files.archive.ZipReader;
import org.solvencywatch.files.io.BinaryFormat;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Writes a workbook's rows as {@code 2: a|#1.5}, where # marks a typed number. */
final class GridText {
    private static final Text NAME = Text.plain("book");

    private GridText() {}

    static List<CellGrid> sheets(byte[] file) throws IOException, UnreadableException {
        FileContent content = FileContent.of(NAME, file);
        if (BinaryFormat.of(content) == BinaryFormat.XLS) {
            return XlsWorkbook.sheets(content, (place, cause) -> {});
        }
        try (ZipReader zip = new ZipReader(content, new UnpackLimiter(file.length, ReadLimits.UNPACKED_BYTES))) {
            return ZippedWorkbook.in(zip).sheets(NAME, (place, cause) -> {});
        }
    }

    static List<String> rows(byte[] file) throws IOException, UnreadableException {
        List<String> rows = new ArrayList<>();
        for (CellGrid sheet : sheets(file)) {
            sheet.rows(
                    true,
                    row -> rows.add(IntStream.range(0, row.cells().size())
                            .mapToObj(column -> (row.typed().get(column) ? "#" : "") + row.cell(column))
                            .collect(joining("|", row.number() + ": ", ""))));
        }
        return rows;
    }
}
