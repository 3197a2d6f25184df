package org.solvencywatch.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds {@code DECLAR} documents among whatever bytes a signature or a transport has put around them. */
final class Envelope {
    private static final Pattern START = Pattern.compile("(?i)<(?:\\w{1,20}:)?DECLAR[\\s>]");
    private static final Pattern END = Pattern.compile("(?i)</(?:\\w{1,20}:)?DECLAR\\s{0,20}>");

    /** The bytes as characters of one width, so that a match gives a place in them. */
    private record Lens(Charset charset, int shift, int width) {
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

    private static final List<Lens> LENSES = List.of(
            new Lens(StandardCharsets.ISO_8859_1, 0, 1),
            new Lens(StandardCharsets.UTF_16LE, 0, 2),
            new Lens(StandardCharsets.UTF_16BE, 0, 2),
            new Lens(StandardCharsets.UTF_16LE, 1, 2),
            new Lens(StandardCharsets.UTF_16BE, 1, 2));

    private Envelope() {}

    static boolean holdsDeclaration(String text) {
        return START.matcher(text).find();
    }

    static boolean holdsDeclaration(byte[] bytes) {
        return lens(bytes) != null;
    }

    /** Gives each document to {@code reading}; false where there is none. */
    static boolean documents(String name, byte[] bytes, Consumer<Content> reading) {
        Lens lens = lens(bytes);
        if (lens == null) {
            return false;
        }
        String text = lens.read(bytes);
        Matcher start = START.matcher(text);
        Matcher end = END.matcher(text);
        for (int from = 0, number = 1; start.find(from); number++) {
            int prolog = text.substring(from, start.start()).lastIndexOf("<?xml");
            int first = prolog < 0 ? start.start() : from + prolog;
            from = end.find(start.start()) ? end.end() : text.length();
            reading.accept(Content.of(
                    number == 1 ? name : name + ", document " + number,
                    bytes,
                    lens.shift() + first * lens.width(),
                    lens.shift() + from * lens.width()));
        }
        return true;
    }

    /** Latin letters in UTF-16 read alike in the other byte order a byte further on; the mark tells which is meant. */
    private static @Nullable Lens lens(byte[] bytes) {
        Lens unmarked = null;
        for (Lens lens : LENSES) {
            String text = lens.read(bytes);
            if (holdsDeclaration(text)) {
                if (lens.width() == 1 || text.contains("\uFEFF<")) {
                    return lens;
                }
                unmarked = unmarked == null ? lens : unmarked;
            }
        }
        return unmarked;
    }
}
