package org.solvencywatch.files.grid;

/** Where a grid's cells came from, which sets how much proof a reading of them needs. */
public enum GridOrigin {
    /** The file itself has cells. */
    CELLS,
    /** They were worked out from where text stands on a page. */
    PAGE_TEXT,
    /** They were worked out from a page whose text came from character recognition, so any digit may be wrong. */
    RECOGNISED_TEXT
}
