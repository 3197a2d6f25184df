package org.solvencywatch.analysis.level;

/** The insolvency level that one period shows. */
public enum Level {
    UNKNOWN,
    SOLVENT,
    CURRENT,
    CRITICAL,
    SUPERCRITICAL
}
