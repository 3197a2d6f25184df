package org.solvencywatch.analysis.level;

/** What alerts are about: where a company stands, given all of its periods. */
public enum Standing {
    NONE,
    CRITICAL,
    SUPERCRITICAL;

    static Standing of(Level level) {
        return switch (level) {
            case SUPERCRITICAL -> SUPERCRITICAL;
            case CRITICAL -> CRITICAL;
            case UNKNOWN, SOLVENT, CURRENT -> NONE;
        };
    }
}
