package org.solvencywatch.files.cell;

import java.util.regex.Pattern;

/** Mends words that mix Latin and Cyrillic letters of the same shape, as "кiнець" with a Latin i does. */
final class LookAlikeLetters {
    private static final String LATIN = "ABCEHIKMOPTXYaceiopxykÏï";
    private static final String CYRILLIC = "АВСЕНІКМОРТХУасеіорхукЇї";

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

    /** The script is that of the letters which have no twin. A word of twins alone is taken as Cyrillic. */
    private static String inOneScript(String word) {
        if (word.chars().noneMatch(LookAlikeLetters::isCyrillic)) {
            return word;
        }
        if (word.chars().noneMatch(c -> isLatin(c) && LATIN.indexOf(c) < 0)) {
            return swapped(word, LATIN, CYRILLIC);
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
