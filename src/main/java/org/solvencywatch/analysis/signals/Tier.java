package org.solvencywatch.analysis.signals;

/** How much a signal should worry. */
public enum Tier {
    SERIOUS,
    WATCH
}
