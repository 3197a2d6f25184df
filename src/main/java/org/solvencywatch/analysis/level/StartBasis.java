package org.solvencywatch.analysis.level;

/** Which balance stands for the start of the quarter. */
public enum StartBasis {
    QUARTER_START,
    EARLIER,
    NONE
}
