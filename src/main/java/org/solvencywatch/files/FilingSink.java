package org.solvencywatch.files;

import org.solvencywatch.filing.Submission;

/** Takes what the readers of filings find. */
public interface FilingSink extends Remarks {
    void filing(String place, Submission submission);

    /** A file that is in order, but holds no statement. */
    void passedOver(String place, String cause);
}
