package org.solvencywatch.files.grid;

import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.util.LittleEndianByteArrayInputStream;
import org.solvencywatch.files.io.UnreadableException;

/** Reads the cells of one .xls sheet. A formula gives the value that was saved with it, and is never computed. */
final class XlsSheetReader {
    private static final short RICH_LABEL = 0x00d6;
    private static final short EARLY_FORMULA = 0x0406;
    private static final short FIRST_EARLY_CELL = 2;
    private static final short LAST_EARLY_CELL = 5;
    private static final int COMPUTE_ON_LOAD = 2;
    private static final int RK_BYTES = 6;
    private static final int RANGE_BYTES = 8;

    private final XlsRecordReader records;
    private final XlsGlobals globals;
    private final StoredGridBuilder sheet;
    private boolean stale;
    private int row;
    private int column;

    /** Whether the last cell was a formula whose text should follow in a record of its own. */
    private boolean awaitsText;

    XlsSheetReader(XlsRecordReader records, XlsGlobals globals, WorkbookLimiter limiter) {
        this.records = records;
        this.globals = globals;
        this.sheet = new StoredGridBuilder(limiter);
    }

    StoredGridBuilder read() throws UnreadableException {
        while (records.next()) {
            RecordInputStream in = records.data();
            switch (in.getSid()) {
                case NumberRecord.sid -> number(moveToCell(in), in.readDouble());
                case RKRecord.sid -> number(moveToCell(in), RKUtil.decodeNumber(in.readInt()));
                case MulRKRecord.sid -> readNumbers(in);
                case LabelSSTRecord.sid -> {
                    moveToCell(in);
                    text(globals.text(in.readInt()));
                }
                case LabelRecord.sid, RICH_LABEL -> {
                    moveToCell(in);
                    text(records.text(in.readUShort()));
                }
                case BoolErrRecord.sid -> {
                    moveToCell(in);
                    text(flagOrError(in.readUByte(), in.readUByte() != 0));
                }
                case FormulaRecord.sid, EARLY_FORMULA -> readFormula(in);
                case StringRecord.sid -> readFormulaText(in);
                case UncalcedRecord.sid -> stale = true;
                case MergeCellsRecord.sid -> readMerged(in);
                default -> readOther(in.getSid());
            }
        }
        endFormula();
        return sheet;
    }

    /** Excel reads the cell records of its version 2 in any file, so skipping one could drop an amount. */
    private void readOther(short type) throws UnreadableException {
        if (type >= FIRST_EARLY_CELL && type <= LAST_EARLY_CELL) {
            throw XlsRecordReader.damaged();
        }
        globals.readRecord();
    }

    /** Returns the cell's style. */
    private int moveToCell(RecordInputStream in) throws UnreadableException {
        endFormula();
        row = in.readUShort() + 1;
        column = in.readUShort();
        return in.readUShort();
    }

    private void text(String text) throws UnreadableException {
        sheet.text(row, column, text);
    }

    private void number(int style, double value) throws UnreadableException {
        String date = globals.date(style, value);
        if (date == null) {
            sheet.number(row, column, value);
        } else {
            sheet.date(row, column, date);
        }
    }

    private void readNumbers(RecordInputStream in) throws UnreadableException {
        number(moveToCell(in), RKUtil.decodeNumber(in.readInt()));
        while (in.remaining() >= RK_BYTES) {
            column++;
            number(in.readUShort(), RKUtil.decodeNumber(in.readInt()));
        }
    }

    /** A value that is no number has its top 16 bits set, its kind in the first byte, and a flag or error in the third. */
    private void readFormula(RecordInputStream in) throws UnreadableException {
        int style = moveToCell(in);
        long value = in.readLong();
        boolean uncomputed = (in.readUShort() & COMPUTE_ON_LOAD) != 0 || stale;
        int kind = (int) (value & 0xff);
        if (value == 0 && uncomputed) {
            text(SheetGrid.UNCOMPUTED);
        } else if (value >>> 48 != 0xffff) {
            number(style, Double.longBitsToDouble(value));
        } else if (kind == 0) {
            awaitsText = true;
        } else if (kind < 3) {
            text(flagOrError((int) (value >> 16) & 0xff, kind == 2));
        } else if (uncomputed || (records.isUnicode() && isArithmetic(in.readRemainder()))) {
            text(SheetGrid.UNCOMPUTED);
        }
    }

    /** Some libraries save every formula with an empty text, which no sum or difference can give. */
    private static boolean isArithmetic(byte[] formula) {
        try {
            LittleEndianByteArrayInputStream in = new LittleEndianByteArrayInputStream(formula, Integer.BYTES);
            Ptg[] tokens = Ptg.readTokens(in.readUShort(), in);
            Ptg last = tokens[tokens.length - 1];
            return (last instanceof ValueOperatorPtg && !(last instanceof ConcatPtg || last instanceof UnaryPlusPtg))
                    || (last instanceof AttrPtg attribute && attribute.isSum())
                    || (last instanceof FuncVarPtg function
                            && function.getName().equals("SUM"));
        } catch (RuntimeException e) {
            return false;
        }
    }

    private void readFormulaText(RecordInputStream in) throws UnreadableException {
        if (awaitsText) {
            awaitsText = false;
            text(records.text(in.readUShort()));
        }
    }

    private void endFormula() throws UnreadableException {
        if (awaitsText) {
            awaitsText = false;
            text(SheetGrid.UNCOMPUTED);
        }
    }

    private static String flagOrError(int code, boolean error) {
        if (error) {
            return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A";
        }
        return code == 0 ? "FALSE" : "TRUE";
    }

    private void readMerged(RecordInputStream in) throws UnreadableException {
        for (int left = in.readUShort(); left > 0 && in.remaining() >= RANGE_BYTES; left--) {
            sheet.merge(new MergedRange(in.readUShort() + 1L, in.readUShort() + 1L, in.readUShort(), in.readUShort()));
        }
    }
}
