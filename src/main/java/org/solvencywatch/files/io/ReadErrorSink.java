package org.solvencywatch.files.io;

/** Receives a reader's errors and notes. A place is a file's name and, where it holds many records, a line. */
public interface ReadErrorSink {
    /** A row or a file could not be read; reading goes on with the next. */
    void refused(String place, String cause);

    /** Part of a file was left out, and the rest read. */
    void note(String place, String message);
}
