package org.solvencywatch.files.io;

import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Text;

/** Receives the filings that the readers find, and their errors. */
public interface FilingSink extends ReadErrorSink {
    void filing(Text place, RawFiling submission);

    /** For a table, whose amounts were written in {@code unit}. They are in thousands by now. */
    default void filing(Text place, RawFiling submission, AmountUnit unit) {
        filing(place, submission);
    }

    /** A file that is in order, but holds no statement. */
    void passedOver(Text place, Text cause);
}
