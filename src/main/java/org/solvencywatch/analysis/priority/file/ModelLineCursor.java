package org.solvencywatch.analysis.priority.file;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A cursor over the lines of a model file that are neither blank nor comments. */
final class ModelLineCursor {
    private final Iterator<String> lines;
    private @Nullable String line;
    private int number;

    ModelLineCursor(String text) {
        lines = text.lines().iterator();
        advance();
    }

    boolean atEnd() {
        return line == null;
    }

    /** The present line, stripped. The end of the file is an error, because a whole file ends with {@code end}. */
    String line() {
        if (line == null) {
            throw error("the file stops here without 'end'; it is cut short");
        }
        return line;
    }

    int number() {
        return number;
    }

    void advance() {
        line = null;
        while (line == null && lines.hasNext()) {
            String next = lines.next().replace('\u00a0', ' ').strip();
            number++;
            line = next.isEmpty() || next.startsWith("#") ? null : next;
        }
    }

    ModelFileException error(String cause) {
        return new ModelFileException(number, cause);
    }
}
