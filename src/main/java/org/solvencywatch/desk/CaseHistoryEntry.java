package org.solvencywatch.desk;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.solvencywatch.filing.VersionRank;

/** A line of a case's history. */
public sealed interface CaseHistoryEntry {
    Instant at();

    /** Someone changed the case. */
    record Edit(Instant at, Actor actor, DeskChange.CaseChanged change) implements CaseHistoryEntry {}

    /** Someone withdrew one of the company's reports. */
    record Withdrawal(Instant at, Actor actor, DeskChange.ReportWithdrawn change) implements CaseHistoryEntry {
        /** Its rank among the period's versions. The time of the action stands in for the filing's arrival. */
        public VersionRank rank() {
            Instant filedAt = change.filedAt();
            return new VersionRank(
                    change.revision(), requireNonNullElse(filedAt, at).toEpochMilli(), filedAt != null, false);
        }
    }

    /** The company got worse while the case was closed or monitored. */
    record Reopening(Worsening cause) implements CaseHistoryEntry {
        @Override
        public Instant at() {
            return cause.at();
        }
    }
}
