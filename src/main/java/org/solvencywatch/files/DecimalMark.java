package org.solvencywatch.files;

import java.util.Locale;

/** What stands between the whole part of a number and its fraction. */
public enum DecimalMark {
    POINT,
    COMMA;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
