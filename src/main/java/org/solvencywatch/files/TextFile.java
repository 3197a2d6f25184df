package org.solvencywatch.files;

import java.io.IOException;
import java.nio.file.Path;

/** Gets at the text of a file that holds no filings, plain or gzipped. */
final class TextFile {
    private TextFile() {}

    /** {@code wanted} names the formats that would do, for the case that this is a binary one. */
    static void read(Path file, String wanted, Reading<DecodedText> reading) throws Unreadable {
        try {
            Content.use(file.toString(), file, raw -> {
                Content content = Magic.of(raw) == Magic.GZIP
                        ? Gzip.unpack(raw, new Unpacking(raw.size(), Bounds.UNPACKED_BYTES))
                        : raw;
                Magic magic = Magic.of(content);
                if (magic != null) {
                    throw magic.refusal(wanted + ", plain or gzipped");
                }
                reading.read(DecodedText.of(content));
            });
        } catch (IOException e) {
            throw new Unreadable(Unreadable.describe(e));
        }
    }
}
