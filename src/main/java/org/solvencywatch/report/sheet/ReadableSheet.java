package org.solvencywatch.report.sheet;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/**
 * The worksheet for people: headings and codes in words, and numbers formatted. A workbook's sheets are written one
 * after another, so its rows wait in a temporary file until the sheet for programs is finished.
 */
final class ReadableSheet implements Closeable {
    private static final int ROWS_KEPT = 500;
    private static final int HEADING_HEIGHT = 62;
    private static final byte BLANK = 0;
    private static final byte NUMBER = 1;
    private static final byte TIME = 2;
    private static final byte WORDS = 3;

    private final List<ReadableColumn> columns;
    private final int[] sources;
    private final Language language;
    private final Path file;
    private final DataOutputStream waiting;
    private long rows;

    ReadableSheet(List<String> headings, Language language, ZoneId zone) {
        this.columns = ReadableColumn.of(headings, zone);
        this.sources = columns.stream()
                .mapToInt(column -> headings.indexOf(column.source()))
                .toArray();
        this.language = language;
        try {
            this.file = Files.createTempFile("solvency-sheet-", null);
            this.waiting = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write a temporary file for the workbook: " + e.getMessage(), e);
        }
    }

    /** Takes a row of the sheet for programs. */
    void add(List<@Nullable Object> cells) throws IOException {
        for (int i = 0; i < sources.length; i++) {
            Object source = cells.get(sources[i]);
            Object cell = source == null || "".equals(source)
                    ? null
                    : columns.get(i).display().apply(source);
            if (cell == null) {
                waiting.writeByte(BLANK);
            } else if (cell instanceof Number number) {
                waiting.writeByte(NUMBER);
                waiting.writeDouble(number.doubleValue());
            } else if (cell instanceof LocalDateTime time) {
                waiting.writeByte(TIME);
                waiting.writeLong(time.toEpochSecond(ZoneOffset.UTC));
            } else {
                waiting.writeByte(WORDS);
                waiting.writeUTF(SafeText.oneLine(cell instanceof Text text ? text.in(language) : cell.toString()));
            }
        }
        rows++;
    }

    /** Adds as many worksheets as its rows need, each of {@code capacity} rows with the heading. */
    void writeTo(Workbook workbook, int capacity) throws IOException {
        waiting.close();
        if (columns.isEmpty()) {
            return;
        }
        String name = Text.of("For reading", "Для читання").in(language);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            long left = rows;
            for (int number = 1; number == 1 || left > 0; number++) {
                Worksheet sheet = start(workbook, number == 1 ? name : name + " " + number);
                for (int row = 1; row < capacity && left > 0; row++, left--) {
                    copyRow(in, sheet, row);
                    if (row % ROWS_KEPT == 0) {
                        sheet.flush();
                    }
                }
                sheet.finish();
            }
        }
    }

    private Worksheet start(Workbook workbook, String name) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int i = 0; i < columns.size(); i++) {
            sheet.inlineString(0, i, columns.get(i).heading().in(language));
            sheet.style(0, i).bold().wrapText(true).verticalAlignment("top").set();
            sheet.width(i, columns.get(i).width());
        }
        sheet.rowHeight(0, HEADING_HEIGHT);
        sheet.freezePane(1, 1);
        sheet.setAutoFilter(0, 0, columns.size() - 1);
        return sheet;
    }

    private void copyRow(DataInputStream in, Worksheet sheet, int row) throws IOException {
        for (int i = 0; i < columns.size(); i++) {
            byte type = in.readByte();
            if (type == WORDS) {
                sheet.inlineString(row, i, in.readUTF());
            } else if (type != BLANK) {
                if (type == NUMBER) {
                    sheet.value(row, i, in.readDouble());
                } else {
                    sheet.value(row, i, LocalDateTime.ofEpochSecond(in.readLong(), 0, ZoneOffset.UTC));
                }
                sheet.style(row, i).format(columns.get(i).format()).set();
            }
        }
    }

    @Override
    public void close() throws IOException {
        waiting.close();
        Files.deleteIfExists(file);
    }
}
