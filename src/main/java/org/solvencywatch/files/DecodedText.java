package org.solvencywatch.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters. This is the one place where bytes are decoded.
 *
 * @param head the first of them, to tell the format by
 * @param charset null where the head is all ASCII, so that only later bytes can tell
 * @param mark the length of the byte-order mark
 */
record DecodedText(Content content, String head, @Nullable Charset charset, int mark) {
    /** Stands for bytes that the encoding does not have. U+FFFD would not do: real names hold it. */
    private static final String UNDECODABLE = "\uFFFF";

    static DecodedText of(Content content) throws IOException, Unreadable {
        byte[] bytes = content.first(Content.HEAD_BYTES);
        Charset charset = Encodings.of(bytes);
        String head = new String(bytes, charset);
        boolean marked = head.startsWith("\uFEFF");
        head = marked ? head.substring(1) : head;
        if (head.isBlank()) {
            throw new Unreadable(content.size() > bytes.length ? "its first 64 KiB are blank" : "the file is empty");
        }
        boolean open = content.size() > bytes.length
                && charset.equals(UTF_8)
                && !marked
                && head.chars().allMatch(c -> c < 128);
        return new DecodedText(content, head, open ? null : charset, marked ? "\uFEFF".getBytes(charset).length : 0);
    }

    /** For a part of a workbook, which is never in a code page. */
    static DecodedText ofUnicode(Content content) throws IOException, Unreadable {
        DecodedText text = of(content);
        return text.mark > 0 ? text : new DecodedText(content, text.head, UTF_8, 0);
    }

    static String requireDecoded(String text) throws Unreadable {
        if (text.contains(UNDECODABLE)) {
            throw new Unreadable("it has bytes that are not in the encoding that the file starts in, or that encoding"
                    + " is not UTF-8, UTF-16 or windows-1251; save the file as UTF-8");
        }
        return text;
    }

    DecodedText quiet() {
        return new DecodedText(content.quiet(), head, charset, mark);
    }

    boolean isBinary() {
        return 50 * head.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count() > head.length();
    }

    /** From the beginning. */
    Reader open() throws IOException {
        CharsetDecoder decoder = (charset == null ? lateCharset() : charset)
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE);
        InputStream in = content.open();
        in.skipNBytes(mark);
        return new InputStreamReader(in, decoder);
    }

    /** That of the first bytes that are not ASCII, wherever they come. */
    private Charset lateCharset() {
        try (InputStream in = content.quiet().open()) {
            byte[] bytes = new byte[Content.HEAD_BYTES];
            for (int read = in.read(bytes); read >= 0; read = in.read(bytes)) {
                for (int at = 0; at < read; at++) {
                    if (bytes[at] < 0) {
                        Charset late =
                                Encodings.of(new SequenceInputStream(new ByteArrayInputStream(bytes, at, read - at), in)
                                        .readNBytes(Content.HEAD_BYTES));
                        return late.name().startsWith("UTF") ? UTF_8 : late;
                    }
                }
            }
        } catch (IOException e) {
            // The reading proper will come to the same place, and say so.
        }
        return UTF_8;
    }
}
