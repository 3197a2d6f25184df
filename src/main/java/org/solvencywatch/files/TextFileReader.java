package org.solvencywatch.files;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import org.solvencywatch.files.archive.GzipReader;
import org.solvencywatch.files.archive.UnpackLimiter;
import org.solvencywatch.files.io.BinaryFormat;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadCallback;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Opens a file that holds no filings, plain or gzipped, as text. */
public final class TextFileReader {
    private static final int MAX_CHARACTERS = 1 << 20;

    private TextFileReader() {}

    /** The whole of a small file. */
    public static String text(Path file, String wanted) throws UnreadableException {
        CharBuffer content = CharBuffer.allocate(MAX_CHARACTERS);
        read(file, wanted, text -> {
            try (Reader reader = text.open()) {
                while (reader.read(content) >= 0) {
                    if (!content.hasRemaining()) {
                        throw new UnreadableException(Text.plain("the file has over a million characters"));
                    }
                }
            }
        });
        return DecodedText.requireDecoded(content.flip().toString());
    }

    /** {@code wanted} names the accepted formats, for the error about a binary file. */
    static void read(Path file, String wanted, ReadCallback<DecodedText> reading) throws UnreadableException {
        try {
            FileContent.use(PlaceText.file(file), file, raw -> {
                FileContent content = BinaryFormat.of(raw) == BinaryFormat.GZIP
                        ? GzipReader.unpack(raw, new UnpackLimiter(raw.size(), ReadLimits.UNPACKED_BYTES))
                        : raw;
                BinaryFormat magic = BinaryFormat.of(content);
                if (magic != null) {
                    throw magic.refusal(Text.of("{}, plain or gzipped", "файл {}, окремо чи в архіві gzip", wanted));
                }
                reading.read(DecodedText.of(content));
            });
        } catch (IOException e) {
            throw new UnreadableException(UnreadableException.describe(e));
        }
    }
}
