package org.solvencywatch.files.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.archive.ZipReader;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** A workbook that is a zip of XML parts: XLSX or ODS. */
public interface ZippedWorkbook {
    /** Null where the zip is an ordinary archive. */
    static @Nullable ZippedWorkbook in(ZipReader zip) throws IOException, UnreadableException {
        WorkbookParts parts = new WorkbookParts(zip);
        if (parts.has(XlsxWorkbook.BOOK)) {
            return new XlsxWorkbook(parts);
        }
        boolean openDocument = parts.has("mimetype") && (parts.has("content.xml") || parts.has("encrypted-package"));
        if (openDocument && new String(parts.content("mimetype").first(100), UTF_8).contains("spreadsheet")) {
            return new OdsWorkbook(parts);
        }
        if (openDocument || parts.has("[content_types].xml")) {
            throw new UnreadableException(
                    "it is an office document other than XLSX or ODS, such as XLSB or DOCX; save it as XLSX or CSV",
                    "це офісний документ іншого формату, як-от XLSB чи DOCX; збережіть його як XLSX або CSV");
        }
        return null;
    }

    /** The visible sheets. A hidden one is often an old draft, which must not be read as a correction. */
    List<CellGrid> sheets(Text name, BiConsumer<Text, Text> passedOver) throws IOException, UnreadableException;
}
