package org.solvencywatch.analysis.insolvency;

/** A company's insolvency status over all of its periods. An alert is a change of it. */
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
