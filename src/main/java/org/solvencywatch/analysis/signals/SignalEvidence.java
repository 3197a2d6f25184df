package org.solvencywatch.analysis.signals;

/** Whether a signal has been seen to foretell court cases. The names are published on events. */
public enum SignalEvidence {
    /** The 95% interval of its lift lies above 1. */
    SUPPORTED,
    /** Measured, and the interval does not. */
    UNSUPPORTED,
    /** The data lack its inputs. */
    UNTESTED
}
