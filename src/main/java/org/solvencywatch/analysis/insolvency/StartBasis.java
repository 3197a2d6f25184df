package org.solvencywatch.analysis.insolvency;

/** Which balance is used for the start of the quarter. */
public enum StartBasis {
    QUARTER_START,
    EARLIER,
    NONE
}
