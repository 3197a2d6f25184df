package org.solvencywatch.files.grid;

import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.security.GeneralSecurityException;
import java.util.Set;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.util.CodePageUtil;
import org.solvencywatch.files.io.UnreadableException;

/**
 * A cursor over the records of an .xls workbook. They come in parts, each from a BOF record to an EOF record: the
 * workbook's globals, and then each sheet.
 */
final class XlsRecordReader {
    static final short BOF = BOFRecord.sid;
    static final int GLOBALS = BOFRecord.TYPE_WORKBOOK;

    private static final int HEADER_BYTES = 4;

    /** Code pages that programs write when they know of no other, whatever the text is in. */
    private static final Set<Integer> DEFAULT_CODE_PAGES = Set.of(0, 367, 1200, 1252, 0x8001);

    private final InputStream stream;
    private RecordInputStream in;
    private Charset charset = Charset.forName("windows-1251");
    private boolean started;
    private boolean unicode;

    /** Where the current record ends. It is right only until a record is continued, and a password comes earlier. */
    private int position;

    XlsRecordReader(InputStream stream) {
        this.stream = stream;
        this.in = new RecordInputStream(stream);
    }

    static UnreadableException damaged() {
        return new UnreadableException(
                "the .xls file is damaged or cut short; if a spreadsheet program opens it, save it again as XLSX",
                "файл .xls пошкоджений або обривається; якщо він відкривається в редакторі таблиць, збережіть його як XLSX");
    }

    /** The current record's data. */
    RecordInputStream data() {
        return in;
    }

    /** Whether it is of Excel 97 or later. */
    boolean isUnicode() {
        return unicode;
    }

    /** Moves to the next part, and returns its type. */
    int begin() throws UnreadableException {
        while (advance() != BOF) {
            // Some programs pad the space between sheets.
        }
        int version = in.readUShort();
        unicode = started ? unicode : version == BOFRecord.VERSION;
        started = true;
        return in.readUShort();
    }

    /** Moves to the part's next record; false at its end. A chart is a part inside a sheet, with cells of its own. */
    boolean next() throws UnreadableException {
        for (int nested = 0; ; ) {
            short type = advance();
            if (type == BOF) {
                nested++;
            } else if (type == EOFRecord.sid && nested-- == 0) {
                return false;
            } else if (type != EOFRecord.sid && nested == 0) {
                return true;
            }
        }
    }

    void skipToEnd() throws UnreadableException {
        while (next()) {
            // Nothing of this part is wanted.
        }
    }

    /** Bytes left over in a record are skipped: sloppy writers pad their records. */
    private short advance() throws UnreadableException {
        if (started) {
            in.readRemainder();
        }
        if (!in.hasNextRecord()) {
            throw damaged();
        }
        in.nextRecord();
        position += HEADER_BYTES + in.remaining();
        return in.getSid();
    }

    /** Whether data are left in this record, or in one that continues it. */
    boolean hasData() {
        return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
    }

    /** Excel encrypts a workbook that is only protected from changes with a published password, and never asks for it. */
    void decrypt() throws UnreadableException {
        try {
            EncryptionInfo encryption = unicode ? new FilePassRecord(in).getEncryptionInfo() : null;
            if (encryption == null || !encryption.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
                throw new UnreadableException(SheetGrid.IS_LOCKED);
            }
            in = new RecordInputStream(stream, encryption, position);
        } catch (GeneralSecurityException e) {
            throw new UnreadableException(SheetGrid.IS_LOCKED);
        }
    }

    void useCodePage(int codePage) throws UnreadableException {
        try {
            if (!unicode && !DEFAULT_CODE_PAGES.contains(codePage)) {
                charset = Charset.forName(CodePageUtil.codepageToEncoding(codePage, true));
            }
        } catch (UnsupportedEncodingException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    /** Reads a text of {@code length} characters, which may go on in the next record. */
    String text(int length) {
        if (length == 0) {
            return "";
        }
        if (unicode) {
            return (in.readByte() & 1) == 0 ? in.readCompressedUnicode(length) : in.readUnicodeLEString(length);
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new String(bytes, charset);
    }
}
