package org.solvencywatch.readmodel.store;

import java.io.ByteArrayOutputStream;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;

/**
 * Normalises a name for search: one letter case, quotation marks as spaces, one kind of apostrophe. The key takes a
 * byte a letter, which makes a scan of a country's names several times quicker than UTF-8 does.
 */
public final class SearchKey {
    private static final char CYRILLIC = '\u0430';
    private static final int CYRILLIC_LETTERS = 0x70;
    private static final int ESCAPE = 1;
    private static final int NIBBLE = 0x10;

    private SearchKey() {}

    static byte[] of(CompanyId company, @Nullable String name) {
        return encode(fold(name == null ? company.value() : company + " " + name));
    }

    /** The query's words as keys. A row matches if its key contains them all. */
    public static List<byte[]> words(String query) {
        String folded = fold(query);
        // The query was only quotation marks, which no key contains, so it must match nothing.
        if (folded.isEmpty() && !query.isBlank()) {
            return List.of(encode("\""));
        }
        return Pattern.compile(" ")
                .splitAsStream(folded)
                .filter(word -> !word.isEmpty())
                .distinct()
                .map(SearchKey::encode)
                .toList();
    }

    private static String fold(String text) {
        char[] letters = Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char letter = letters[i];
            if ("’ʼ‘`´".indexOf(letter) >= 0) {
                letters[i] = '\'';
            } else if ("\"«»“”„".indexOf(letter) >= 0
                    || Character.isISOControl(letter)
                    || Character.isSpaceChar(letter)) {
                letters[i] = ' ';
            } else if (letter == 'i') {
                // Registers often have the Latin letter for the Ukrainian one.
                letters[i] = 'і';
            }
        }
        return new String(letters).strip();
    }

    /** Any other character is escaped with control codes, which fold() has removed from the text. */
    private static byte[] encode(String folded) {
        ByteArrayOutputStream key = new ByteArrayOutputStream(folded.length());
        folded.chars().forEach(letter -> {
            if (letter < 0x80) {
                key.write(letter);
            } else if (letter >= CYRILLIC && letter < CYRILLIC + CYRILLIC_LETTERS) {
                key.write(0x80 + letter - CYRILLIC);
            } else {
                key.write(ESCAPE);
                for (int shift = 12; shift >= 0; shift -= 4) {
                    key.write(NIBBLE + ((letter >> shift) & 0xf));
                }
            }
        });
        return key.toByteArray();
    }
}
