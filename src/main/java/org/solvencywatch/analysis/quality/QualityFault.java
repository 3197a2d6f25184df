package org.solvencywatch.analysis.quality;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** A fault in a filing, with its column (such as {@code balance.current}) and line where it has them. */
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
        BAD_FACT,
        SUSPECT_UNIT
    }

    /** The first few of a filer's keys. */
    static Text firstKeys(List<String> keys) {
        String shown = keys.stream().limit(KEYS_SHOWN).map(SafeText::quote).collect(joining(", "));
        return keys.size() > KEYS_SHOWN
                ? Text.of("{} and {} more", "{} і ще {}", shown, keys.size() - KEYS_SHOWN)
                : Text.plain("{}", shown);
    }
}
