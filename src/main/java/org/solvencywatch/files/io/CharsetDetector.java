package org.solvencywatch.files.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Detects a charset from a file's first bytes. */
public final class CharsetDetector {
    private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");
    private static final Charset DOS = Charset.forName("IBM866");
    private static final String USUAL_SIGNS = "ІіЇїЄєҐґЁё«»№–—’‘“”„…\u00a0";
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]{0,100}encoding\\s*=\\s*[\"']([A-Za-z][-\\w]{0,30})[\"']");

    private CharsetDetector() {}

    /** The bytes outrank an XML declaration, which editors leave unchanged. UTF-8 where nothing else fits. */
    static Charset of(byte[] head) {
        for (Charset wide : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            // With no byte-order mark, UTF-16 is recognised by decoding to mostly Latin and Cyrillic.
            String start = new String(head, 0, Math.min(head.length, 512), wide);
            if (start.startsWith("\uFEFF")
                    || 2 * start.chars().filter(c -> c < 0x500).count() > start.length()) {
                return wide;
            }
        }
        if (isUtf8(head)) {
            return UTF_8;
        }
        String text = new String(head, WINDOWS_1251);
        if (readsAsUkrainian(" " + text + " ")) {
            return WINDOWS_1251;
        }
        Matcher declared = DECLARED.matcher(text);
        return declared.lookingAt()
                        && Charset.isSupported(declared.group(1))
                        && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                ? Charset.forName(declared.group(1))
                : UTF_8;
    }

    /** Windows writes the names in a zip in the DOS code page, and other tools in windows-1251 or UTF-8. */
    public static String fileName(byte[] name) {
        if (isUtf8(name)) {
            return new String(name, UTF_8);
        }
        String windows = new String(name, WINDOWS_1251);
        String dos = new String(name, DOS);
        return oddities(dos) < oddities(windows) ? dos : windows;
    }

    /** Single-byte Cyrillic is hardly ever valid UTF-8. A damaged byte among good ones is tolerated. */
    private static boolean isUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        // The last character may be cut in two by the end of the head.
        int end = text.length() - (bytes.length == FileContent.HEAD_BYTES ? 1 : 0);
        int lead = 0;
        for (int at = 0; at < end; at++) {
            char c = text.charAt(at);
            lead += c == '\uFFFD' ? -1 : c > 127 ? 1 : 0;
        }
        return lead >= 0;
    }

    /**
     * Whether text decoded as windows-1251 looks right. The DOS code page would give rare letters, KOI8 swapped letter
     * case, and a western code page single Cyrillic letters inside Latin words.
     */
    private static boolean readsAsUkrainian(String text) {
        int high = 0;
        int swapped = 0;
        int inLatinWords = 0;
        int signsInWords = 0;
        for (int at = 1; at < text.length() - 1; at++) {
            char before = text.charAt(at - 1);
            char c = text.charAt(at);
            char after = text.charAt(at + 1);
            high += c > 127 ? 1 : 0;
            if (isLetter(c) && isLetter(before)) {
                swapped += Boolean.compare(Character.isUpperCase(c), Character.isUpperCase(before));
            }
            inLatinWords += isLetter(c) && (isLatin(before) || isLatin(after)) ? 1 : 0;
            signsInWords +=
                    (c == '№' || c == '»') && before > 127 && Character.isLetter(before) && Character.isLetter(after)
                            ? 1
                            : 0;
        }
        return 5 * (oddities(text) + signsInWords) <= high && swapped <= 0 && 2 * inLatinWords <= high;
    }

    /** Not counting i, which many type for the Ukrainian letter. */
    private static boolean isLatin(char c) {
        return c < 128 && Character.isLetter(c) && c != 'i' && c != 'I';
    }

    private static long oddities(String text) {
        return text.chars()
                .filter(c -> c > 127 && !isLetter(c) && USUAL_SIGNS.indexOf(c) < 0)
                .count();
    }

    private static boolean isLetter(int c) {
        return c >= 'А' && c <= 'я';
    }
}
