package org.solvencywatch.report.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows under headings. Numbers stay numbers, and text stays text. Closing it leaves its stream open. */
public interface SheetWriter extends Closeable {
    /** A cell is a number, null for a blank, or anything else to be written as text. */
    void row(List<@Nullable Object> cells) throws IOException;

    /** Formats a row without writing it. Any thread can call it. */
    default Pending prepare(List<@Nullable Object> cells) {
        return () -> row(cells);
    }

    /** A row that has yet to be written. */
    interface Pending {
        void write() throws IOException;
    }
}
