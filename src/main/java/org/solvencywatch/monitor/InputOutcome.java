package org.solvencywatch.monitor;

import java.util.Locale;

/** What became of an input record. */
public enum InputOutcome {
    /** At least one part of it replaced, or added to, what was stored. */
    ACCEPTED,
    /** Higher versions were already on file. */
    SUPERSEDED,
    /** The same versions were already on file. */
    REPEATED,
    /** It failed validation. */
    REJECTED;

    /** Its name in events and metrics. */
    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }
}
