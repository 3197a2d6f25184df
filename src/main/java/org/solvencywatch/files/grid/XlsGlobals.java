package org.solvencywatch.files.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CodepageRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;

/** The workbook-wide data of an .xls file: its list of sheets, and the texts and styles that cells refer to. */
final class XlsGlobals {
    private static final int STYLES = 1 << 16;

    /** @param holdsCells false for a chart or a sheet of macros */
    record ListedSheet(String name, int offset, boolean hidden, boolean holdsCells) {}

    private final XlsRecordReader records;
    private final WorkbookLimiter limiter;
    private final List<ListedSheet> sheets = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();
    private boolean from1904;

    XlsGlobals(XlsRecordReader records, WorkbookLimiter limiter) {
        this.records = records;
        this.limiter = limiter;
    }

    /** Returns the sheets in the order in which their records follow. */
    List<ListedSheet> read() throws UnreadableException {
        while (records.next()) {
            readRecord();
        }
        sheets.sort(Comparator.comparingInt(ListedSheet::offset));
        return sheets;
    }

    /** Takes what it needs of the current record. */
    void readRecord() throws UnreadableException {
        RecordInputStream in = records.data();
        switch (in.getSid()) {
            case FilePassRecord.sid -> records.decrypt();
            case CodepageRecord.sid -> records.useCodePage(in.readUShort());
            case DateWindow1904Record.sid -> from1904 = in.readShort() == 1;
            case FormatRecord.sid -> readFormat(in);
            case ExtendedFormatRecord.sid -> readStyle(in);
            case SSTRecord.sid -> readTexts(in);
            case BoundSheetRecord.sid -> listSheet(in);
            default -> {}
        }
    }

    private void readFormat(RecordInputStream in) throws UnreadableException {
        int id = in.readUShort();
        String format = records.text(records.isUnicode() ? in.readUShort() : in.readUByte());
        dateFormats.computeIfAbsent(id, unused -> SheetNumbers.showsDate(format));
        WorkbookLimiter.requireFewParts(dateFormats.size());
    }

    private void readStyle(RecordInputStream in) {
        if (formatOfStyle.size() < STYLES) {
            in.readShort();
            formatOfStyle.add(in.readUShort());
        }
    }

    /** The table's own counts are ignored, since accounting programs get them wrong. */
    private void readTexts(RecordInputStream in) throws UnreadableException {
        in.readLong();
        while (records.hasData()) {
            String text;
            try {
                text = new UnicodeString(in).getString();
            } catch (RuntimeException e) {
                // It may be padding. If it was a text, the cell that refers to it is refused.
                return;
            }
            texts.add(limiter.hold(text));
        }
    }

    private void listSheet(RecordInputStream in) throws UnreadableException {
        int offset = in.readInt();
        boolean hidden = (in.readUByte() & 3) != 0;
        boolean holdsCells = in.readUByte() == 0;
        sheets.add(new ListedSheet(SafeText.cut(records.text(in.readUByte()), 100), offset, hidden, holdsCells));
        WorkbookLimiter.requireFewParts(sheets.size());
    }

    String text(int index) throws UnreadableException {
        if (index < 0 || index >= texts.size()) {
            throw XlsRecordReader.damaged();
        }
        return texts.get(index);
    }

    /** Null unless the style shows a number as a date. */
    @Nullable
    String date(int style, double serial) {
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return dateFormats.getOrDefault(format, SheetNumbers.isBuiltInDate(format)) && SheetNumbers.isDay(serial)
                ? SheetNumbers.date(serial, from1904)
                : null;
    }
}
