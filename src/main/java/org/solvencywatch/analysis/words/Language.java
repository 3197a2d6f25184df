package org.solvencywatch.analysis.words;

import java.util.Locale;

/** The language of words. Codes and field names are the same in all. */
public enum Language {
    EN,
    UK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
