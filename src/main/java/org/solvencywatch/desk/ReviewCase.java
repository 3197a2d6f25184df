package org.solvencywatch.desk;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/**
 * What people have done about one company. Coming back as new is no action: it follows from these and from the
 * company's events, so every console finds the same.
 *
 * @param actions edits and withdrawals, oldest first
 */
public record ReviewCase(CompanyId company, List<CaseHistoryEntry> actions) {
    public static ReviewCase untouched(CompanyId company) {
        return new ReviewCase(company, List.of());
    }

    ReviewCase with(CaseHistoryEntry action) {
        return new ReviewCase(
                company, Stream.concat(actions.stream(), Stream.of(action)).toList());
    }

    /** Given how far the company's worsenings go by now. */
    public CaseStatus status(WorseningMark now) {
        return isReopened(now)
                ? CaseStatus.NEW
                : latest(DeskChange.CaseChanged::status)
                        .map(edit -> edit.change().status())
                        .orElse(CaseStatus.NEW);
    }

    public boolean isReopened(WorseningMark now) {
        return latest(DeskChange.CaseChanged::status)
                .filter(edit -> isReopenedBy(edit.change(), now))
                .isPresent();
    }

    public Optional<String> assignee() {
        return latest(DeskChange.CaseChanged::assignee)
                .map(edit -> edit.change().assignee())
                .filter(name -> !name.isEmpty());
    }

    public Optional<CaseNote> latestNote() {
        return latest(DeskChange.CaseChanged::note)
                .map(edit -> new CaseNote(
                        edit.actor().name(),
                        edit.at(),
                        requireNonNull(edit.change().note())));
    }

    public Optional<Instant> editedAt() {
        return actions.stream().reduce((earlier, later) -> later).map(CaseHistoryEntry::at);
    }

    /** The last withdrawal of each period that has had one. The report may have been filed again since. */
    public Map<Period, CaseHistoryEntry.Withdrawal> withdrawals() {
        Map<Period, CaseHistoryEntry.Withdrawal> last = new HashMap<>();
        for (CaseHistoryEntry action : actions) {
            if (action instanceof CaseHistoryEntry.Withdrawal withdrawal) {
                last.put(withdrawal.change().period(), withdrawal);
            }
        }
        return last;
    }

    /** The actions, with each reopening in its place. {@code worsenings} are all of the company's, oldest first. */
    public List<CaseHistoryEntry> history(List<Worsening> worsenings) {
        List<CaseHistoryEntry> history = new ArrayList<>();
        Worsening pending = null;
        for (CaseHistoryEntry action : actions) {
            DeskChange.CaseChanged change = action instanceof CaseHistoryEntry.Edit edit ? edit.change() : null;
            if (pending != null
                    && (pending.at().isBefore(action.at())
                            || (change != null && !pending.mark().isPast(change.seen())))) {
                history.add(new CaseHistoryEntry.Reopening(pending));
                pending = null;
            }
            history.add(action);
            if (change != null && change.status() != null) {
                pending = worsenings.stream()
                        .filter(worsening -> isReopenedBy(change, worsening.mark()))
                        .findFirst()
                        .orElse(null);
            }
        }
        if (pending != null) {
            history.add(new CaseHistoryEntry.Reopening(pending));
        }
        return history;
    }

    private static boolean isReopenedBy(DeskChange.CaseChanged change, WorseningMark worsenings) {
        return change.status() != null && !change.status().isOpen() && worsenings.isPast(change.seen());
    }

    private Optional<CaseHistoryEntry.Edit> latest(Function<DeskChange.CaseChanged, @Nullable Object> field) {
        for (int i = actions.size() - 1; i >= 0; i--) {
            if (actions.get(i) instanceof CaseHistoryEntry.Edit edit && field.apply(edit.change()) != null) {
                return Optional.of(edit);
            }
        }
        return Optional.empty();
    }
}
