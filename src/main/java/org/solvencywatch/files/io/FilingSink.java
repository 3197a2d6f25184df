package org.solvencywatch.files.io;

import org.solvencywatch.filing.RawFiling;

/** Receives the filings that the readers find, and their errors. */
public interface FilingSink extends ReadErrorSink {
    void filing(String place, RawFiling submission);

    /** A file that is in order, but holds no statement. */
    void passedOver(String place, String cause);
}
