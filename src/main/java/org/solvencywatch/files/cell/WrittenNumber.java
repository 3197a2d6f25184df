package org.solvencywatch.files.cell;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as written, before the decimal mark is known: its digits keep their commas and points. */
public record WrittenNumber(String digits, boolean negative, boolean bracketed, Shape shape) {
    /** What a number's separators reveal about the decimal mark. */
    public enum Shape {
        WHOLE,
        /** As {@code 12.5} or {@code 1,234,567}. */
        POINT,
        /** As {@code 12,5}. */
        COMMA,
        /** As {@code 1.234,5} or {@code 1.234.567}. */
        POINTS_IN_GROUPS,
        /** As {@code 1.234}. */
        ONE_POINT,
        /** As {@code 1,234}. */
        ONE_COMMA
    }

    private static final int LONGEST = 70;
    private static final Pattern UNGROUPED =
            Pattern.compile("(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,2})?");
    private static final Pattern SPACED = Pattern.compile("[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]*)?");
    private static final Pattern COMMAS = Pattern.compile("[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\\.[0-9]*)?");
    private static final Pattern POINTS = Pattern.compile("[1-9][0-9]{0,2}(?:\\.[0-9]{3})+(?:,[0-9]*)?");

    /** Null where the cell is no number. */
    public static @Nullable WrittenNumber of(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        boolean minus = cell.startsWith("-");
        String unsigned = minus ? cell.substring(1) : cell;
        return isPlain(unsigned) ? new WrittenNumber(unsigned, minus, false, shapeOf(unsigned)) : parseFormatted(cell);
    }

    /** Whether it is digits with at most one separator. That is nearly every cell, so it avoids a regex. */
    private static boolean isPlain(String text) {
        int marks = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if ((c < '0' || c > '9') && ((c != '.' && c != ',') || ++marks > 1)) {
                return false;
            }
        }
        return text.length() > marks;
    }

    private static Shape shapeOf(String ungrouped) {
        int comma = ungrouped.indexOf(',');
        int mark = Math.max(comma, ungrouped.indexOf('.'));
        if (mark < 0) {
            return Shape.WHOLE;
        }
        boolean either = mark >= 1
                && mark <= 3
                && ungrouped.length() == mark + 4
                && ungrouped.charAt(0) != '0'
                && isPlain(ungrouped);
        if (comma >= 0) {
            return either ? Shape.ONE_COMMA : Shape.COMMA;
        }
        return either ? Shape.ONE_POINT : Shape.POINT;
    }

    private static @Nullable WrittenNumber parseFormatted(String cell) {
        String text = inAscii(cell);
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        text = bracketed ? text.substring(1, text.length() - 1).strip() : text;
        boolean minus = text.startsWith("-") || text.endsWith("-");
        if (text.startsWith("-") || text.startsWith("+")) {
            text = text.substring(1).strip();
        } else if (minus) {
            text = text.substring(0, text.length() - 1).strip();
        }
        Shape shape;
        if (UNGROUPED.matcher(text).matches()) {
            shape = shapeOf(text);
        } else if (SPACED.matcher(text).matches()) {
            text = text.replaceAll("[ '’]", "");
            shape = shapeOf(text);
        } else if (COMMAS.matcher(text).matches()) {
            shape = Shape.POINT;
        } else if (POINTS.matcher(text).matches()) {
            shape = Shape.POINTS_IN_GROUPS;
        } else {
            return null;
        }
        return new WrittenNumber(text, minus || bracketed, bracketed, shape);
    }

    private static String inAscii(String cell) {
        char[] chars = cell.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                chars[at] = '-';
            } else if (Character.isSpaceChar(c)) {
                chars[at] = ' ';
            } else if (c >= '！' && c <= '９') {
                chars[at] = (char) (c - '！' + '!');
            }
        }
        return new String(chars);
    }

    public BigDecimal value(DecimalMark mark) {
        String plain = mark == DecimalMark.POINT
                ? digits.replace(",", "")
                : digits.replace(".", "").replace(',', '.');
        return negative ? new BigDecimal(plain).negate() : new BigDecimal(plain);
    }
}
