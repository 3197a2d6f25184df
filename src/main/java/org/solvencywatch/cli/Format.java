package org.solvencywatch.cli;

import java.util.Locale;

/** How results are printed. */
enum Format {
    TABLE,
    JSONL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
