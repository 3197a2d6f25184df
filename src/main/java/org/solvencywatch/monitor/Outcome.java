package org.solvencywatch.monitor;

/** What became of a filing that passed the checks. */
public enum Outcome {
    /** Some part of it is now the version in force. */
    ACCEPTED,
    /** Higher versions were already on file. */
    SUPERSEDED,
    /** The same versions were already on file. */
    REPEATED
}
