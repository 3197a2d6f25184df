package org.solvencywatch.analysis.insolvency;

import org.jspecify.annotations.Nullable;

/** The one verdict that a page leads with, made of the standing and the level. The gravest is last. */
public enum SummaryVerdict {
    NO_SIGNS,
    NOT_ASSESSED,
    SHORTFALL,
    /** A shortfall that may be critical: the test needs an opening balance, and there is none. */
    UNDECIDED,
    /** Not critical, but the company has lost nine tenths of its assets since its last balance, or has none. */
    ASSETS_GONE,
    CRITICAL,
    SUPERCRITICAL;

    /** {@code figures} are those behind the level; null where it is unknown. */
    public static SummaryVerdict of(Standing standing, Level level, @Nullable LevelVerdict figures) {
        if (standing != Standing.NONE) {
            return standing == Standing.CRITICAL ? CRITICAL : SUPERCRITICAL;
        }
        if (level == Level.UNKNOWN || figures == null) {
            return NOT_ASSESSED;
        }
        if (figures.hasLostItsAssets()) {
            return ASSETS_GONE;
        }
        if (level == Level.SOLVENT) {
            return NO_SIGNS;
        }
        return figures.lacksOpeningToDecide() ? UNDECIDED : SHORTFALL;
    }

    public Standing standing() {
        return this == SUPERCRITICAL ? Standing.SUPERCRITICAL : this == CRITICAL ? Standing.CRITICAL : Standing.NONE;
    }
}
