package org.solvencywatch.files.io;

import org.solvencywatch.i18n.Text;

/** Receives a reader's errors and notes. A place is a file's name and, where it holds many records, a line. */
public interface ReadErrorSink {
    /** A row or a file could not be read; reading goes on with the next. */
    void refused(Text place, Text cause);

    /** Part of a file was left out, and the rest read. */
    void note(Text place, Text message);
}
