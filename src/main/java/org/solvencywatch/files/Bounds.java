package org.solvencywatch.files;

/** The limits on what is read. Each is far above real use, and is there so that a bad file cannot take the machine. */
final class Bounds {
    static final long FILE_BYTES = 16L << 30;
    static final long UNPACKED_BYTES = 64L << 30;

    /** Filings pack about tenfold, and a bomb a thousandfold. */
    static final int PACKING_RATIO = 250;

    /** Up to here any ratio is let through. */
    static final long HARMLESS_BYTES = 64L << 20;

    static final int NESTING = 5;
    static final int XML_BYTES = 16 << 20;
    static final int XML_TAGS = 200_000;
    static final int LINE_LENGTH = 1 << 20;
    static final int COLUMNS = 16_384;
    static final int TITLE_ROWS = 100;
    static final int WORKBOOK_PARTS = 10_000;
    static final long WORKBOOK_TEXT_BYTES = 96L << 20;

    /** Filings whose rows lie scattered are held until their last row has come. */
    static final int HELD_FILINGS = 200_000;

    static final int HELD_AMOUNTS = 4_000_000;

    private Bounds() {}

    static String spell(long bytes) {
        return bytes > 0 && bytes % (1 << 30) == 0
                ? (bytes >> 30) + " GiB"
                : Math.round((double) bytes / (1 << 20)) + " MiB";
    }
}
