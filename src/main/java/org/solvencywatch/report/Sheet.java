package org.solvencywatch.report;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows under headings. Numbers stay numbers, and text stays text. Closing it leaves its stream open. */
public interface Sheet extends Closeable {
    /** A cell is a number, null for a blank, or anything else to be written as text. */
    void row(List<@Nullable Object> cells) throws IOException;
}
