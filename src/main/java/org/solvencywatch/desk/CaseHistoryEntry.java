package org.solvencywatch.desk;

import java.time.Instant;

/** A line of a case's history. */
public sealed interface CaseHistoryEntry {
    Instant at();

    /** Someone changed the case. */
    record Edit(Instant at, Actor actor, DeskChange.CaseChanged change) implements CaseHistoryEntry {}

    /** The company got worse while the case was closed or monitored. */
    record Reopening(Worsening cause) implements CaseHistoryEntry {
        @Override
        public Instant at() {
            return cause.at();
        }
    }
}
