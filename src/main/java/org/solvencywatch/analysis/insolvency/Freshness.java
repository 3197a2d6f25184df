package org.solvencywatch.analysis.insolvency;

/** How up to date the report behind a verdict is. */
public enum Freshness {
    /** The next report is not yet past due. */
    RECENT,
    /** The next report is past due, but so are those of the other companies: the data as a whole is old. */
    OLD,
    /** The next report is past due, and other companies have filed theirs. */
    BEHIND
}
