package org.solvencywatch.files.grid;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A filled cell in memory.
 *
 * @param row counted from 1
 * @param text null for a number, whose text would take twice the heap
 * @param number NaN unless the workbook stores the cell as a number, as it does a date
 */
record StoredCell(int row, int column, @Nullable String text, double number) {
    boolean isNumber() {
        return !Double.isNaN(number);
    }

    String shown() {
        return text == null ? SheetNumbers.plain(BigDecimal.valueOf(number)) : text;
    }
}
