package org.solvencywatch.files.io;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Text;

/** Reads lines ended by LF, CR or CRLF. Unlike BufferedReader, it skips an overlong line instead of holding it. */
public final class BoundedLineReader {
    public static final Text TOO_LONG =
            Text.of("the line is longer than {} characters", "рядок довший за {} символів", ReadLimits.LINE_LENGTH);

    private final Reader in;

    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int end;
    private boolean afterReturn;

    public BoundedLineReader(Reader in) {
        this.in = in;
    }

    /** Moves to the next line; false at the end. */
    public boolean advance() throws IOException {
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
            if (line.length() <= ReadLimits.LINE_LENGTH) {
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
    public @Nullable String current() {
        return line.length() > ReadLimits.LINE_LENGTH ? null : line.toString();
    }

    private boolean fill() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, in.read(buffer));
        }
        return at < end;
    }
}
