package org.solvencywatch.desk;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/** What an action does. */
public sealed interface DeskChange {
    /** Creates the portfolio, or replaces all of it. No company is listed twice. */
    record PortfolioSaved(PortfolioName name, List<Borrower> borrowers) implements DeskChange {}

    /** Removes the portfolio. The cases of its companies stay. */
    record PortfolioDeleted(PortfolioName name) implements DeskChange {}

    /**
     * Records that a report was withdrawn. The withdrawal itself is a filing, with this revision and date.
     *
     * @param filedAt null where it is undated, and ranks by its arrival
     */
    record ReportWithdrawn(
            CompanyId company,
            Period period,
            String reason,
            int revision,
            @Nullable Instant filedAt) implements DeskChange {
        public static final int MAX_REASON = 1000;
    }

    /**
     * Changes only what is not null, so that two people who change one case undo nothing of each other's.
     *
     * @param assignee empty to take the case from its assignee
     * @param seen the worsenings that the actor's console had
     * @param plan an attached recovery plan, as a plan file in JSON. The note then says what it gave
     */
    record CaseChanged(
            CompanyId company,
            @Nullable CaseStatus status,
            @Nullable String assignee,
            @Nullable String note,
            WorseningMark seen,
            @Nullable String plan)
            implements DeskChange {
        public static final int MAX_ASSIGNEE = 200;
        public static final int MAX_NOTE = 10_000;

        /** Says what a value of {@code assignee} does. */
        public static Text assignment(String assignee) {
            return assignee.isEmpty()
                    ? Text.of("Unassigned", "Без відповідальної особи")
                    : Text.of("Assigned to {}", "Відповідальна особа: {}", assignee);
        }
    }
}
