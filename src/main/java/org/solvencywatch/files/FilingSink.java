package org.solvencywatch.files;

import org.solvencywatch.filing.Submission;

/** Takes what the readers find. A place is a file's name and, where it holds many filings, a line. */
public interface FilingSink {
    void filing(String place, Submission submission);

    /** A row or a file could not be read; reading goes on with the next. */
    void refused(String place, String cause);

    /** A file that is in order, but holds no statement. */
    void passedOver(String place, String cause);

    /** Part of a file was left out, and the rest read. */
    void note(String place, String message);
}
