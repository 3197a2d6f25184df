package org.solvencywatch.analysis.signals;

/** A signal's severity. */
public enum SignalTier {
    SERIOUS,
    WATCH
}
