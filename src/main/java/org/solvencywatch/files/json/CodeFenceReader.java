package org.solvencywatch.files.json;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Turns the Markdown code fences around pasted JSON into comments, which keeps the lines' numbers. */
final class CodeFenceReader extends FilterReader {
    private boolean atLineStart = true;

    CodeFenceReader(Reader text) {
        super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        for (int at = offset; at < offset + read; at++) {
            if (atLineStart && into[at] == '`') {
                into[at] = '/';
            } else {
                atLineStart = into[at] == '\n' || into[at] == '\r';
            }
        }
        return read;
    }
}
