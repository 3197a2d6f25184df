package org.solvencywatch.analysis.level;

/** The signs of insolvency that one period shows. */
public enum Level {
    UNKNOWN,
    SOLVENT,
    CURRENT,
    CRITICAL,
    SUPERCRITICAL
}
