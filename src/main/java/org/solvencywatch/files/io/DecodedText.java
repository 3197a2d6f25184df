package org.solvencywatch.files.io;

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
 * A file as text. This is the one place where bytes are decoded.
 *
 * @param head the first characters, for detecting the format
 * @param charset null where the head is all ASCII, so that only later bytes can tell
 * @param mark the length of the byte-order mark
 */
public record DecodedText(
        FileContent content, String head, @Nullable Charset charset, int mark) {
    /** Replaces undecodable bytes. U+FFFD would not do: real names contain it. */
    private static final String UNDECODABLE = "\uFFFF";

    public static DecodedText of(FileContent content) throws IOException, UnreadableException {
        byte[] bytes = content.first(FileContent.HEAD_BYTES);
        Charset charset = CharsetDetector.of(bytes);
        String head = new String(bytes, charset);
        boolean marked = head.startsWith("\uFEFF");
        head = marked ? head.substring(1) : head;
        if (head.isBlank()) {
            throw content.size() > bytes.length
                    ? new UnreadableException("its first 64 KiB are blank", "перші 64 КіБ файлу порожні")
                    : new UnreadableException("the file is empty", "файл порожній");
        }
        boolean open = content.size() > bytes.length
                && charset.equals(UTF_8)
                && !marked
                && head.chars().allMatch(c -> c < 128);
        return new DecodedText(content, head, open ? null : charset, marked ? "\uFEFF".getBytes(charset).length : 0);
    }

    /** For a part of a workbook, which is never in a code page. */
    public static DecodedText ofUnicode(FileContent content) throws IOException, UnreadableException {
        DecodedText text = of(content);
        return text.mark > 0 ? text : new DecodedText(content, text.head, UTF_8, 0);
    }

    public static String requireDecoded(String text) throws UnreadableException {
        if (text.contains(UNDECODABLE)) {
            throw new UnreadableException(
                    "it has bytes that are not in the encoding that the file starts in, or that encoding"
                            + " is not UTF-8, UTF-16 or windows-1251; save the file as UTF-8",
                    "у файлі змішано кодування, або його кодування — не UTF-8, UTF-16 чи windows-1251;"
                            + " збережіть файл у кодуванні UTF-8");
        }
        return text;
    }

    public DecodedText withoutProgress() {
        return new DecodedText(content.withoutProgress(), head, charset, mark);
    }

    public boolean isBinary() {
        return 50 * head.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count() > head.length();
    }

    /** Opens the text from its beginning. */
    public Reader open() throws IOException {
        CharsetDecoder decoder = (charset == null ? lateCharset() : charset)
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE);
        InputStream in = content.open();
        in.skipNBytes(mark);
        return new InputStreamReader(in, decoder);
    }

    /** Detects the charset at the first non-ASCII bytes, wherever they are. */
    private Charset lateCharset() {
        try (InputStream in = content.withoutProgress().open()) {
            byte[] bytes = new byte[FileContent.HEAD_BYTES];
            for (int read = in.read(bytes); read >= 0; read = in.read(bytes)) {
                for (int at = 0; at < read; at++) {
                    if (bytes[at] < 0) {
                        Charset late = CharsetDetector.of(
                                new SequenceInputStream(new ByteArrayInputStream(bytes, at, read - at), in)
                                        .readNBytes(FileContent.HEAD_BYTES));
                        return late.name().startsWith("UTF") ? UTF_8 : late;
                    }
                }
            }
        } catch (IOException e) {
            // The real read will fail at the same place, and report it.
        }
        return UTF_8;
    }
}
