package org.solvencywatch.cli;

import java.util.Locale;

/** How results are printed. */
enum Format {
    TABLE,
    JSONL,
    CSV,
    XLSX;

    boolean isSpreadsheet() {
        return this == CSV || this == XLSX;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
