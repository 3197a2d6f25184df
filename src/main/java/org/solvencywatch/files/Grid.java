package org.solvencywatch.files;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet: rows that can be gone through more than once. */
interface Grid {
    /** The file, and the sheet where it has them. */
    String place();

    String placeOf(TableRow row);

    /** Null for delimited text, whose rows can also have too few cells or too many. */
    @Nullable
    String sheetName();

    /** Only the last reading counts as progress. */
    void rows(boolean last, Reading<TableRow> reading) throws IOException, Unreadable;
}
