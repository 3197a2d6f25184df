package org.solvencywatch.filing;

/** Makes a filer's text safe to show on one line of a message, a log or a terminal. */
public final class SafeText {
    private static final int LENGTH = 48;

    private SafeText() {}

    /** The text in quotes, on one line, and shortened if it is long. */
    public static String quote(String text) {
        return '"' + oneLine(cut(text, LENGTH)) + '"';
    }

    public static String cut(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }

    /** Replaces line breaks, escape sequences and direction overrides, which could forge other output. */
    public static String oneLine(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int type = Character.getType(chars[i]);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
