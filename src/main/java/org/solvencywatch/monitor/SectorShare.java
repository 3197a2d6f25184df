package org.solvencywatch.monitor;

import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;

/**
 * One company's part in the totals of its KVED section.
 *
 * @param level its latest known level, or {@link Level#UNKNOWN} where it has none
 * @param liabilities hryvnias, at the period of that level
 */
public record SectorShare(String section, Level level, Standing standing, long liabilities) {}
