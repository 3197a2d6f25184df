package org.solvencywatch.files.grid;

import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;

/** Counts what one workbook keeps in memory, and refuses it at the limits. */
final class WorkbookLimiter {
    private static final int TEXT_OVERHEAD = 48;

    private long bytes;

    void hold(long more) throws UnreadableException {
        bytes += more;
        if (bytes > ReadLimits.WORKBOOK_HEAP_BYTES) {
            throw new UnreadableException(
                    "its cells and texts take more than {}; save it as CSV",
                    "клітинки й тексти книги займають понад {}; збережіть її як CSV",
                    ReadLimits.format(ReadLimits.WORKBOOK_HEAP_BYTES));
        }
    }

    String hold(String text) throws UnreadableException {
        hold(TEXT_OVERHEAD + 2L * text.length());
        return text;
    }

    static void requireFewParts(int count) throws UnreadableException {
        if (count > ReadLimits.WORKBOOK_PARTS) {
            throw new UnreadableException(
                    "the workbook has more than {} sheets, parts or formats",
                    "у книзі понад {} аркушів, частин або форматів",
                    ReadLimits.WORKBOOK_PARTS);
        }
    }

    static void requireFewMerged(int count) throws UnreadableException {
        if (count > ReadLimits.MERGED_RANGES) {
            throw new UnreadableException(
                    "a sheet has more than {} merged cells",
                    "на аркуші понад {} об’єднаних клітинок",
                    ReadLimits.MERGED_RANGES);
        }
    }
}
