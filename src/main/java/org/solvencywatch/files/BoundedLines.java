package org.solvencywatch.files;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Lines of text, ended in any of the three ways. One that is too long is skipped instead of held in memory. */
final class BoundedLines {
    static final String TOO_LONG = "the line is longer than " + Bounds.LINE_LENGTH + " characters";

    private final Reader in;

    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int end;
    private boolean afterReturn;

    BoundedLines(Reader in) {
        this.in = in;
    }

    /** Moves to the next line; false at the end. */
    boolean advance() throws IOException {
        line.setLength(0);
        while (fill()) {
            if (afterReturn) {
                afterReturn = false;
                at += buffer[at] == '\n' ? 1 : 0;
                continue;
            }
            int start = at;
            while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            if (line.length() <= Bounds.LINE_LENGTH) {
                line.append(buffer, start, at - start);
            }
            if (at < end) {
                afterReturn = buffer[at++] == '\r';
                return true;
            }
        }
        return !line.isEmpty();
    }

    /** Null where it is too long. */
    @Nullable
    String current() {
        return line.length() > Bounds.LINE_LENGTH ? null : line.toString();
    }

    private boolean fill() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, in.read(buffer));
        }
        return at < end;
    }
}
