package org.solvencywatch.filing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A company's main activity: a KVED code such as {@code 10.92}, or the filer's own text where it holds none. */
public record Kved(String code) {
    /** The section of companies whose activity is not known. */
    public static final String NO_SECTION = "UNKNOWN";

    private static final Pattern CODE = Pattern.compile(
            "'?(?:[A-ZА-Я]\\s*)?(?:([0-9]{1,2})[.,/]([0-9]{1,2}(?:\\.[0-9]{1,2})?)|([0-9]{2}))(?![0-9]).*",
            Pattern.DOTALL);

    private static final String SECTIONS = "ABCDEFGHIJKLMNOPQRSTU";
    private static final int[] FIRST_DIVISION = {
        1, 5, 10, 35, 36, 41, 45, 49, 55, 58, 64, 68, 69, 77, 84, 85, 86, 90, 94, 97, 99
    };
    private static final int[] LAST_DIVISION = {
        3, 9, 33, 35, 39, 43, 47, 53, 56, 63, 66, 68, 75, 82, 84, 85, 88, 93, 96, 98, 99
    };

    /** Reads a code as filers type it: followed by its name, with a comma, or with its leading zero lost. */
    public static Kved parse(String text) {
        Matcher match = CODE.matcher(text);
        if (!match.matches()) {
            return new Kved(text);
        }
        if (match.group(3) != null) {
            return new Kved(match.group(3));
        }
        String division = match.group(1);
        return new Kved((division.length() == 1 ? "0" : "") + division + "." + match.group(2));
    }

    /** {@link #NO_SECTION} too for a company that has no code. */
    public static String sectionOf(@Nullable Kved kved) {
        return kved == null ? NO_SECTION : kved.section();
    }

    /** The letter of the section, or {@link #NO_SECTION}. */
    public String section() {
        int division = division();
        for (int i = 0; i < FIRST_DIVISION.length; i++) {
            if (division >= FIRST_DIVISION[i] && division <= LAST_DIVISION[i]) {
                return SECTIONS.substring(i, i + 1);
            }
        }
        return NO_SECTION;
    }

    /** The division as it is written, such as {@code 01}; null where the text holds no code. */
    public @Nullable String divisionCode() {
        return division() == 0 ? null : code.substring(0, 2);
    }

    /** The class, such as {@code 46.90}, with a last zero that a spreadsheet lost; null where the code is shorter. */
    public @Nullable String classCode() {
        if (division() == 0 || !isDigitAt(3)) {
            return null;
        }
        return isDigitAt(4) ? code.substring(0, 5) : code.substring(0, 4) + "0";
    }

    private boolean isDigitAt(int at) {
        return at < code.length() && code.charAt(at) >= '0' && code.charAt(at) <= '9';
    }

    /** The first two digits; 0 where the text holds no code. */
    public int division() {
        boolean coded = (code.length() == 2 || (code.length() > 2 && code.charAt(2) == '.'))
                && Character.isDigit(code.charAt(0))
                && Character.isDigit(code.charAt(1));
        return coded ? Integer.parseInt(code, 0, 2, 10) : 0;
    }

    @Override
    public String toString() {
        return code;
    }
}
