package org.solvencywatch.readmodel.desk;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.CaseStatus;

/**
 * Narrows a list by its companies' cases. A company that nobody has touched is new and unassigned.
 *
 * @param statuses empty for any
 * @param assignee null for anyone or nobody; letter case makes no difference
 * @param assigned whether it must have an assignee, or must have none; null for either
 */
public record CaseFilter(
        Set<CaseStatus> statuses,
        @Nullable String assignee,
        @Nullable Boolean assigned) {
    public static final CaseFilter ALL = new CaseFilter(Set.of(), null, null);

    boolean takes(CaseStatus status, Optional<String> assignedTo) {
        return (statuses.isEmpty() || statuses.contains(status))
                && (assignee == null
                        || assignedTo.filter(assignee::equalsIgnoreCase).isPresent())
                && (assigned == null || assigned == assignedTo.isPresent());
    }
}
