package org.solvencywatch.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A file's characters. This is the one place where bytes are decoded.
 *
 * @param head the first of them, to tell the format by; {@code reader} starts from the beginning
 */
record DecodedText(String head, Reader reader) {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

    /** Stands for bytes that the encoding does not have. U+FFFD would not do: real names hold it. */
    private static final String UNDECODABLE = "\uFFFF";

    static DecodedText open(BufferedInputStream in) throws IOException {
        byte[] head = peek(in);
        Charset charset = charset(head);
        String start = new String(head, charset);
        if (start.startsWith("\uFEFF")) {
            start = start.substring(1);
            in.skipNBytes("\uFEFF".getBytes(charset).length);
        }
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE);
        return new DecodedText(start, new InputStreamReader(in, decoder));
    }

    static String requireDecoded(String text) throws Unreadable {
        if (text.contains(UNDECODABLE)) {
            throw new Unreadable(
                    "it has bytes that are not in the encoding that the file starts in; save the file as UTF-8");
        }
        return text;
    }

    private static byte[] peek(BufferedInputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        return head;
    }

    private static Charset charset(byte[] head) {
        for (Charset wide : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            // With no mark, UTF-16 shows in that it reads as mostly Latin and Cyrillic, which no other encoding does.
            String start = new String(head, 0, Math.min(head.length, 512), wide);
            if (start.startsWith("\uFEFF")
                    || 2 * start.chars().filter(c -> c < 0x500).count() > start.length()) {
                return wide;
            }
        }
        // Cyrillic in windows-1251 is never valid UTF-8. One damaged byte among good UTF-8 is not taken for it.
        String asUtf8 = new String(head, UTF_8);
        long bad = asUtf8.chars().filter(c -> c == '\uFFFD').count();
        long good = asUtf8.chars().filter(c -> c > 127).count() - bad;
        boolean cutMidCharacter = head.length == HEAD_BYTES && bad == 1 && asUtf8.endsWith("\uFFFD");
        return bad > good && !cutMidCharacter ? WINDOWS_1251 : UTF_8;
    }
}
