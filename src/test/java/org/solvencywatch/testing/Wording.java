package org.solvencywatch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** Checks that hold for every refusal, rejection and note. */
public final class Wording {
    public static final Pattern FLAG = Pattern.compile("--(?:company|period|unit|decimal)\\b");

    /** The filer's own text, which {@code SafeText.quote} cuts to 48 characters. It may hold quotes itself. */
    private static final Pattern QUOTED = Pattern.compile("(?<![^ (])\".{0,48}\"(?![^ ,;:.)])");

    /** Names of formats, tags and fields, Roman numerals, and flags with their values. */
    private static final Pattern NAMES = Pattern.compile(
            "\\b(?:XML|DTD|CSV|XLSX|XLSB|ODS|DOCX|Excel|Office|Word|HTML|JSON|PDF|RAR|UTF|Avro|Deflate|zip|gzip|xz|tar|xls|doc|windows|III"
                    + "|DECLAR(?:HEAD|BODY)?|C_DOC(?:_SUB)?)\\b|«(?:current|comparative|company_id|year|quarter|withdrawn=true)»|"
                    + FLAG + "(?: point| comma)?");

    private static final Pattern LATIN_WORD = Pattern.compile("[A-Za-z]{2,}");

    private Wording() {}

    public static void assertUkrainian(Text message) {
        assertThat(message.in(Language.UK)).containsPattern("[а-я]{3}");
        assertNoEnglish(message.in(Language.UK));
    }

    public static void assertNoEnglish(String words) {
        String own = NAMES.matcher(QUOTED.matcher(words).replaceAll("")).replaceAll("");
        assertThat(LATIN_WORD.matcher(own).results().map(MatchResult::group))
                .as("English in: %s", words)
                .isEmpty();
    }
}
