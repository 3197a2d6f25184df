package org.solvencywatch.files.json;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.solvencywatch.files.io.UnreadableStreamException;
import org.solvencywatch.i18n.Text;

/** Limits the characters of one JSON value, so that it cannot fill the heap. */
final class LengthLimitedReader extends FilterReader {
    private final Text what;
    private final int limit;
    private long used;

    LengthLimitedReader(Reader text, Text what, int limit) {
        super(text);
        this.what = what;
        this.limit = limit;
    }

    void renew() {
        used = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (used > limit) {
            throw new UnreadableStreamException(Text.of(
                    "reading stopped: {} is longer than {} characters",
                    "читання перервано: {} довший за {} символів",
                    what,
                    limit));
        }
        int read = super.read(into, offset, length);
        used += Math.max(read, 0);
        return read;
    }
}
