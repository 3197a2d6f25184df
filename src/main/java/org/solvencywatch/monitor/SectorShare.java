package org.solvencywatch.monitor;

import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;

/** One company's part in its KVED section's totals: its latest known level, and its hryvnias owed then. */
public record SectorShare(String section, Level level, Standing standing, long liabilities, boolean suspectUnit) {
    /** With no doubt of its unit. */
    public SectorShare(String section, Level level, Standing standing, long liabilities) {
        this(section, level, standing, liabilities, false);
    }
}
