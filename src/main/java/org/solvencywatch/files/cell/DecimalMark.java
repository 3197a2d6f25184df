package org.solvencywatch.files.cell;

import java.util.Locale;
import org.solvencywatch.i18n.Text;

/** The decimal separator of a file's numbers. */
public enum DecimalMark {
    POINT,
    COMMA;

    Text text() {
        return Text.of(toString(), this == POINT ? "крапка" : "кома");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
