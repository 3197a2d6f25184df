package org.solvencywatch.files;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of a table that say whose filing a row is, and for when, with the names that each goes by. */
enum Heading {
    COMPANY("company_id edrpou єдрпоу tin"),
    YEAR("year рік period_year"),
    QUARTER("quarter квартал"),
    MONTH("period_month"),
    PERIOD("period період"),
    NAME("company_name назва full_name"),
    KVED("kved квед"),
    REVISION("revision"),
    FILED_AT("filed_at d_get"),
    WITHDRAWN("withdrawn");

    private final String names;

    Heading(String names) {
        this.names = " " + names + " ";
    }

    /** One spelling for any letter case, and for spaces or underscores. */
    static String normal(String text) {
        return text.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    static @Nullable Heading of(String text) {
        String word = " " + normal(text) + " ";
        return Arrays.stream(values())
                .filter(heading -> heading.names.contains(word))
                .findFirst()
                .orElse(null);
    }
}
