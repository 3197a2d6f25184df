package org.solvencywatch.web.upload;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.solvencywatch.files.cell.LookAlikeLetters;

/** Tells whether two spellings are one name: quotes, case, spacing, look-alike letters and the legal form aside. */
final class CompanyNameMatcher {
    private static final Pattern APOSTROPHE = Pattern.compile("(?<=\\p{L})['’ʼ‘`](?=[ЯЮЄЇ])");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{Lu}\\p{Lo}\\p{Nd}]+");
    private static final Pattern LEGAL_FORM = Pattern.compile("(?<= )(?:"
            + "ТОВАРИСТВО З (?:ОБМЕЖЕНОЮ|ДОДАТКОВОЮ) ВІДПОВІДАЛЬНІСТЮ"
            + "|(?:(?:ПРИВАТНЕ|ПУБЛІЧНЕ|ВІДКРИТЕ|ЗАКРИТЕ) )?АКЦІОНЕРНЕ ТОВАРИСТВО"
            + "|(?:ПОВНЕ|КОМАНДИТНЕ) ТОВАРИСТВО"
            + "|(?:(?:ПРИВАТНЕ|ДЕРЖАВНЕ|КОМУНАЛЬНЕ|ДОЧІРНЄ|СПІЛЬНЕ|МАЛЕ|КОЛЕКТИВНЕ|НЕКОМЕРЦІЙНЕ|СІЛЬСЬКОГОСПОДАРСЬКЕ) )+ПІДПРИЄМСТВО"
            + "|(?:СЕЛЯНСЬКЕ )?ФЕРМЕРСЬКЕ ГОСПОДАРСТВО|(?:СІЛЬСЬКОГОСПОДАРСЬКИЙ )?ВИРОБНИЧИЙ КООПЕРАТИВ"
            + "|СІЛЬСЬКОГОСПОДАРСЬКЕ|З ІНОЗЕМНИМИ ІНВЕСТИЦІЯМИ"
            + "|С?ТЗ?ОВ|ТЗ?ДВ|(?:ПР|П|В|З)?АТ|ПТ|КТ|М?ПП|ПСП|ДП|КН?П|СП|С?ФГ|С?ВК|З ІІ"
            + ")(?= )");

    private CompanyNameMatcher() {}

    static boolean same(String one, String other) {
        return one.equals(other) || key(one).equals(key(other));
    }

    private static String key(String name) {
        String upper = Normalizer.normalize(name, Normalizer.Form.NFC).toUpperCase(Locale.ROOT);
        String folded = LookAlikeLetters.inCyrillic(upper).replace('Ґ', 'Г');
        String words = " "
                + SEPARATORS.matcher(APOSTROPHE.matcher(folded).replaceAll("")).replaceAll(" ") + " ";
        String own = LEGAL_FORM.matcher(words).replaceAll("");
        // A company can be named with letters that spell a legal form.
        return (own.isBlank() ? words : own).replace(" ", "");
    }
}
