package org.solvencywatch.monitor;

import java.util.Locale;

/** What became of an input record. */
public enum Outcome {
    /** Some part of it is now the version in force. */
    ACCEPTED,
    /** Higher versions were already on file. */
    SUPERSEDED,
    /** The same versions were already on file. */
    REPEATED,
    /** It failed the checks, and never came to a history. */
    REJECTED;

    /** Its name in events and metrics. */
    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }
}
