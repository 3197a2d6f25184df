package org.solvencywatch.files.cell;

import java.util.Locale;
import java.util.regex.Pattern;

/** Mends words that mix Latin and Cyrillic letters of the same shape, as "кiнець" with a Latin i does. */
public final class LookAlikeLetters {
    private static final String LATIN_IN_TAGS = "ABCEHIKMOPTX";
    private static final String CYRILLIC_IN_TAGS = "АВСЕНІКМОРТХ";
    private static final String LATIN = LATIN_IN_TAGS + "YaceiopxykÏï";
    private static final String CYRILLIC = CYRILLIC_IN_TAGS + "УасеіорхукЇї";

    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /** A Latin p for "року" has no Cyrillic neighbour to tell by. */
    private static final Pattern YEAR_SIGN = Pattern.compile("(?<=20[0-9]{2}\\h?)p(?=\\.|$)");

    private LookAlikeLetters() {}

    static String folded(String text) {
        boolean latin = false;
        boolean cyrillic = false;
        for (int at = 0; at < text.length(); at++) {
            latin |= isLatin(text.charAt(at));
            cyrillic |= isCyrillic(text.charAt(at));
        }
        if (!latin || !cyrillic) {
            return text;
        }
        return WORD.matcher(YEAR_SIGN.matcher(text).replaceAll("р")).replaceAll(word -> inOneScript(word.group()));
    }

    /** A tag in upper case, with Latin letters for the Cyrillic ones that look the same. */
    public static String inLatin(String tag) {
        return swapped(tag.toUpperCase(Locale.ROOT), CYRILLIC_IN_TAGS, LATIN_IN_TAGS);
    }

    /** With Cyrillic letters for all the Latin ones that look the same, whatever their word. */
    public static String inCyrillic(String text) {
        return swapped(text, LATIN, CYRILLIC);
    }

    /** The script is that of the letters which have no twin. A word of twins alone is taken as Cyrillic. */
    private static String inOneScript(String word) {
        if (word.chars().noneMatch(LookAlikeLetters::isCyrillic)) {
            return word;
        }
        if (word.chars().noneMatch(c -> isLatin(c) && LATIN.indexOf(c) < 0)) {
            return inCyrillic(word);
        }
        return word.chars().anyMatch(c -> isCyrillic(c) && CYRILLIC.indexOf(c) < 0)
                ? word
                : swapped(word, CYRILLIC, LATIN);
    }

    private static String swapped(String word, String from, String to) {
        char[] letters = word.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            int twin = from.indexOf(letters[at]);
            letters[at] = twin < 0 ? letters[at] : to.charAt(twin);
        }
        return new String(letters);
    }

    private static boolean isLatin(int c) {
        return c < 0x250 && Character.isLetter(c);
    }

    private static boolean isCyrillic(int c) {
        return c >= 0x400 && c < 0x500;
    }
}
