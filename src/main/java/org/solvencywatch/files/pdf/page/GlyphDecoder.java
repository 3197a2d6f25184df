package org.solvencywatch.files.pdf.page;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Says which character a font's code stands for, also where old programs left that out or got it wrong. */
final class GlyphDecoder {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    /** Arial, Times New Roman and Courier New keep their Cyrillic letters in this order, from glyph 556. */
    private static final String CORE_FONT_LETTERS =
            "ЁЂЃЄЅІЇЈЉЊЋЌЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ" + "абвгдежзийклмнопрстуфхцчшщъыьэюяёђѓєѕіїјљњћќўџҐґ";

    private static final int FIRST_CORE_LETTER = 556;

    private boolean guessed;

    String text(PDFont font, int code) {
        String text = font.toUnicode(code);
        if (text != null && !text.isEmpty()) {
            return text.length() > 4 ? PlacedWord.UNKNOWN : text;
        }
        if (!(font instanceof PDType0Font)) {
            return PlacedWord.UNKNOWN;
        }
        guessed = true;
        int letter = code - FIRST_CORE_LETTER;
        if (letter >= 0 && letter < CORE_FONT_LETTERS.length()) {
            return CORE_FONT_LETTERS.substring(letter, letter + 1);
        }
        // Nearly every TrueType font has the ASCII characters in order, from glyph 3.
        return code >= 3 && code <= 97 ? Character.toString(code + 29) : PlacedWord.UNKNOWN;
    }

    /** Whether a character was taken from its place in the font, which is as uncertain as character recognition. */
    boolean hasGuessed() {
        return guessed;
    }

    /** Old fonts put Cyrillic in the places of Western accented letters, so that Баланс comes out as Áàëàíñ. */
    static List<Glyph> inCyrillic(List<Glyph> glyphs) {
        long accented = glyphs.stream()
                .filter(glyph -> isAccented(glyph.text().charAt(0)))
                .count();
        if (accented * 10 < glyphs.size()) {
            return glyphs;
        }
        return glyphs.stream()
                .map(glyph -> glyph.text().length() > 1
                                || glyph.text().charAt(0) < 0xa1
                                || glyph.text().charAt(0) > 0xff
                        ? glyph
                        : new Glyph(
                                new String(glyph.text().getBytes(StandardCharsets.ISO_8859_1), CYRILLIC),
                                glyph.x(),
                                glyph.y(),
                                glyph.advance(),
                                glyph.size(),
                                glyph.angle(),
                                glyph.clipped()))
                .toList();
    }

    private static boolean isAccented(char c) {
        return c >= 0xc0 && c <= 0xff;
    }
}
