package org.solvencywatch.files.grid;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.io.UnreadableStreamException;
import org.solvencywatch.i18n.Text;

/**
 * Reads an .xls file of Excel 5 to 2003, through Apache POI's container and records. POI's own workbook model is not
 * used: it parses drawings, names and formulas too, and fails on the slips that accounting programs make in them.
 */
public final class XlsWorkbook {
    private static final int OLE_HEADER_BYTES = 512;
    private static final List<String> STREAMS = List.of("Workbook", "Book");

    private XlsWorkbook() {}

    /** The visible sheets. */
    public static List<CellGrid> sheets(FileContent content, BiConsumer<Text, Text> passedOver)
            throws IOException, UnreadableException {
        if (content.size() > ReadLimits.XLS_BYTES) {
            throw new UnreadableException(
                    "it is larger than {}, the limit for an .xls file; save it as XLSX or CSV",
                    "файл більший за {} — межу для формату .xls; збережіть його як XLSX або CSV",
                    ReadLimits.format(ReadLimits.XLS_BYTES));
        }
        ByteBuffer header = ByteBuffer.wrap(content.first(OLE_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        try (InputStream in = new BufferedInputStream(content.open())) {
            if (header.getShort(0) == XlsRecordReader.BOF) {
                return sheets(content.name(), in, passedOver);
            }
            requireLikelySize(header, content.size());
            try (POIFSFileSystem container = new POIFSFileSystem(in);
                    InputStream records = workbookStream(container.getRoot())) {
                return sheets(content.name(), records, passedOver);
            }
        } catch (UnreadableStreamException | FileSystemException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // POI reports damage through many kinds of exception, in words that would not help a user.
            throw XlsRecordReader.damaged();
        }
    }

    /** POI allocates as much as the header's count of allocation tables could address. */
    private static void requireLikelySize(ByteBuffer header, long size) throws UnreadableException {
        long sector = header.get(30) == 12 ? 4096 : 512;
        long addressed = Integer.toUnsignedLong(header.getInt(44)) * (sector / Integer.BYTES) * sector;
        if (addressed > size + ReadLimits.XLS_BYTES / 4) {
            throw XlsRecordReader.damaged();
        }
    }

    private static InputStream workbookStream(DirectoryNode root) throws IOException, UnreadableException {
        for (String name : STREAMS) {
            if (root.hasEntryCaseInsensitive(name)) {
                return root.createDocumentInputStream(root.getEntryCaseInsensitive(name));
            }
        }
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw new UnreadableException(SheetGrid.IS_LOCKED);
        }
        throw new UnreadableException(
                "it is {}, not a workbook; ask for the statements as PDF, XLSX or XML",
                "це {}, а не книга Excel; попросіть звітність у форматі PDF, XLSX або XML",
                root.hasEntryCaseInsensitive("WordDocument")
                        ? Text.of("a Word document (.doc)", "документ Word (.doc)")
                        : Text.of("an Office document", "документ Office"));
    }

    private static List<CellGrid> sheets(Text name, InputStream stream, BiConsumer<Text, Text> passedOver)
            throws UnreadableException {
        XlsRecordReader records = new XlsRecordReader(stream);
        WorkbookLimiter limiter = new WorkbookLimiter();
        XlsGlobals globals = new XlsGlobals(records, limiter);
        if (records.begin() != XlsRecordReader.GLOBALS) {
            // Report generators write one sheet with no workbook around it.
            return List.of(new XlsSheetReader(records, globals, limiter).read().build(name, "1"));
        }
        List<CellGrid> sheets = new ArrayList<>();
        for (XlsGlobals.ListedSheet sheet : globals.read()) {
            records.begin();
            if (sheet.hidden()) {
                passedOver.accept(SheetGrid.placeOf(name, sheet.name()), SheetGrid.IS_HIDDEN);
            }
            if (sheet.hidden() || !sheet.holdsCells()) {
                records.skipToEnd();
            } else {
                sheets.add(new XlsSheetReader(records, globals, limiter).read().build(name, sheet.name()));
            }
        }
        return sheets;
    }
}
