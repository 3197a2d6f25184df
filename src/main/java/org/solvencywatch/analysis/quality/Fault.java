package org.solvencywatch.analysis.quality;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a filing.
 *
 * @param column such as {@code balance.current}; null for a fault of the filing as a whole
 * @param line the line at fault, where there is one
 */
public record Fault(
        Code code, @Nullable String column, @Nullable String line, String message) {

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
        EMPTY_BALANCE
    }
}
