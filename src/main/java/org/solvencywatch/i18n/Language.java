package org.solvencywatch.i18n;

import java.util.Locale;

/** The languages of messages and pages. Codes and field names are the same in all. */
public enum Language {
    EN,
    UK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
