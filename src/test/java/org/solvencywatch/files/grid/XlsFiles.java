package org.solvencywatch.files.grid;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Makes .xls files: whole ones through POI, and sloppy or old ones record by record. */
public final class XlsFiles {
    public static final int EXCEL_95 = 0x500;
    public static final int EXCEL_97 = 0x600;

    private XlsFiles() {}

    public static byte[] workbook(Consumer<HSSFWorkbook> filling) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            filling.accept(book);
            book.write(out);
        }
        return out.toByteArray();
    }

    /** Rows of cells with semicolons between. A cell that is a plain number becomes a number. */
    public static HSSFSheet fill(HSSFSheet sheet, String rows) {
        List<String> lines = rows.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(";", -1);
            sheet.createRow(row);
            for (int column = 0; column < cells.length; column++) {
                var cell = sheet.getRow(row).createCell(column);
                if (cells[column].matches("-?[0-9]+(\\.[0-9]+)?")) {
                    cell.setCellValue(Double.parseDouble(cells[column]));
                } else {
                    cell.setCellValue(cells[column]);
                }
            }
        }
        return sheet;
    }

    public static byte[] container(String stream, byte[] content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(content), stream);
            container.writeFilesystem(out);
        }
        return out.toByteArray();
    }

    /** The records of a workbook with one sheet, named "a". */
    public static byte[] oneSheet(int version, byte[] globals, byte[]... cells) {
        byte[] name = version == EXCEL_97 ? new byte[] {1, 0, 'a'} : new byte[] {1, 'a'};
        return bytes(part(version, 5, globals, record(0x85, 0, 0, 0, name)), part(version, 0x10, cells));
    }

    public static byte[] part(int version, int type, byte[]... records) {
        return bytes(record(0x809, version, type, 0, 0), bytes((Object[]) records), record(0x0a));
    }

    public static byte[] record(int type, Object... fields) {
        byte[] data = bytes(fields);
        return bytes(type, data.length, data);
    }

    /** An Integer takes two bytes, a Long or a Double eight, and a String is its length and then windows-1251. */
    public static byte[] bytes(Object... fields) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object field : fields) {
            if (field instanceof Integer word) {
                out.write(word);
                out.write(word >> 8);
            } else if (field instanceof Long bits) {
                out.writeBytes(ByteBuffer.allocate(8)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(bits)
                        .array());
            } else if (field instanceof Double number) {
                out.writeBytes(bytes(Double.doubleToLongBits(number)));
            } else if (field instanceof String text) {
                out.writeBytes(bytes(text.length(), text.getBytes(Charset.forName("windows-1251"))));
            } else {
                out.writeBytes((byte[]) field);
            }
        }
        return out.toByteArray();
    }
}
