package org.solvencywatch.files.cell;

import java.util.Locale;

/** The decimal separator of a file's numbers. */
public enum DecimalMark {
    POINT,
    COMMA;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
