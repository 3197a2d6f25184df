package org.solvencywatch.files.io;

import org.solvencywatch.i18n.Text;

/** Limits on input files. Each is far above real use, and keeps a bad file from exhausting memory or disk. */
public final class ReadLimits {
    static final long FILE_BYTES = 16L << 30;
    public static final long UNPACKED_BYTES = 64L << 30;

    /** The highest compression ratio allowed. Filings compress about tenfold, and a zip bomb a thousandfold. */
    public static final int PACKING_RATIO = 250;

    /** Up to this unpacked size, any ratio is allowed. */
    public static final long HARMLESS_BYTES = 64L << 20;

    public static final int NESTING = 5;
    public static final int XML_BYTES = 16 << 20;
    public static final int XML_TAGS = 200_000;
    public static final int LINE_LENGTH = 1 << 20;
    public static final int COLUMNS = 16_384;
    public static final int TITLE_ROWS = 100;
    public static final int WORKBOOK_PARTS = 10_000;

    /** The heap that an XLSX workbook's texts may take, or all the cells of an .xls or ODS workbook. */
    public static final long WORKBOOK_HEAP_BYTES = 96L << 20;

    public static final int XLS_BYTES = 32 << 20;
    public static final long ODS_CONTENT_BYTES = 256L << 20;
    public static final int SHEET_ROWS = 1 << 24;
    public static final int MERGED_RANGES = 1 << 18;

    /** The most unfinished filings of a long table that are held in memory. */
    public static final int HELD_FILINGS = 200_000;

    public static final int HELD_AMOUNTS = 4_000_000;

    private ReadLimits() {}

    public static Text format(long bytes) {
        return bytes > 0 && bytes % (1 << 30) == 0
                ? Text.of("{} GiB", "{} ГіБ", bytes >> 30)
                : Text.of("{} MiB", "{} МіБ", Math.round((double) bytes / (1 << 20)));
    }
}
