package org.solvencywatch.analysis.quality;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.filing.SafeText;

/**
 * Something wrong with a filing.
 *
 * @param column such as {@code balance.current}; null for a fault of the filing as a whole
 * @param line the line at fault, where there is one
 */
public record QualityFault(
        Code code, @Nullable String column, @Nullable String line, Text message) {
    private static final int KEYS_SHOWN = 10;

    /** The names are published on assessments. */
    public enum Code {
        UNBALANCED,
        TOTAL_MISMATCH,
        TOTAL_DERIVED,
        SIGN_CORRECTED,
        UNKNOWN_LINE,
        CHECK_DIGIT,
        NEGATIVE_TOTAL,
        OPENING_MISMATCH,
        EMPTY_BALANCE,
        UNKNOWN_FACT,
        BAD_FACT
    }

    /** The first few of a filer's keys. */
    static Text some(List<String> keys) {
        String shown = keys.stream().limit(KEYS_SHOWN).map(SafeText::quote).collect(joining(", "));
        return keys.size() > KEYS_SHOWN
                ? Text.of("{} and {} more", "{} і ще {}", shown, keys.size() - KEYS_SHOWN)
                : Text.plain("{}", shown);
    }
}
