package org.solvencywatch.analysis.insolvency;

/** The insolvency level that one period shows. */
public enum Level {
    UNKNOWN,
    SOLVENT,
    CURRENT,
    CRITICAL,
    SUPERCRITICAL
}
