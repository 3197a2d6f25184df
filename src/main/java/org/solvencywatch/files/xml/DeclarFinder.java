package org.solvencywatch.files.xml;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.i18n.Text;

/** Finds {@code DECLAR} documents among whatever bytes a signature or a transport has put around them. */
public final class DeclarFinder {
    private static final Pattern START = Pattern.compile("(?i)<(?:\\w{1,20}:)?DECLAR[\\s>]");
    private static final Pattern END = Pattern.compile("(?i)</(?:\\w{1,20}:)?DECLAR\\s{0,20}>");

    /** Decodes bytes at a fixed width, so that a match's index gives its byte offset. */
    private record Decoding(Charset charset, int shift, int width) {
        String read(byte[] bytes) {
            if (width == 1) {
                return new String(bytes, charset);
            }
            char[] chars = new char[(bytes.length - shift) / 2];
            int high = charset.equals(StandardCharsets.UTF_16LE) ? 1 : 0;
            for (int i = 0, at = shift; i < chars.length; i++, at += 2) {
                chars[i] = (char) (bytes[at + high] << 8 | (bytes[at + 1 - high] & 0xff));
            }
            return new String(chars);
        }
    }

    private static final List<Decoding> DECODINGS = List.of(
            new Decoding(StandardCharsets.ISO_8859_1, 0, 1),
            new Decoding(StandardCharsets.UTF_16LE, 0, 2),
            new Decoding(StandardCharsets.UTF_16BE, 0, 2),
            new Decoding(StandardCharsets.UTF_16LE, 1, 2),
            new Decoding(StandardCharsets.UTF_16BE, 1, 2));

    private DeclarFinder() {}

    public static boolean holdsDeclaration(String text) {
        return START.matcher(text).find();
    }

    public static boolean holdsDeclaration(byte[] bytes) {
        return decodingOf(bytes) != null;
    }

    /** Gives each document to {@code reading}; false where there is none. */
    public static boolean documents(Text name, byte[] bytes, Consumer<FileContent> reading) {
        Decoding decoding = decodingOf(bytes);
        if (decoding == null) {
            return false;
        }
        String text = decoding.read(bytes);
        Matcher start = START.matcher(text);
        Matcher end = END.matcher(text);
        for (int from = 0, number = 1; start.find(from); number++) {
            int prolog = text.substring(from, start.start()).lastIndexOf("<?xml");
            int first = prolog < 0 ? start.start() : from + prolog;
            from = end.find(start.start()) ? end.end() : text.length();
            reading.accept(FileContent.of(
                    number == 1 ? name : Text.of("{}, document {}", "{}, документ {}", name, number),
                    bytes,
                    decoding.shift() + first * decoding.width(),
                    decoding.shift() + from * decoding.width()));
        }
        return true;
    }

    /** Latin UTF-16 also decodes in the other byte order, one byte further on; the byte-order mark decides. */
    private static @Nullable Decoding decodingOf(byte[] bytes) {
        Decoding unmarked = null;
        for (Decoding decoding : DECODINGS) {
            String text = decoding.read(bytes);
            if (holdsDeclaration(text)) {
                if (decoding.width() == 1 || text.contains("\uFEFF<")) {
                    return decoding;
                }
                unmarked = unmarked == null ? decoding : unmarked;
            }
        }
        return unmarked;
    }
}
