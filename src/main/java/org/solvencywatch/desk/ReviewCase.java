package org.solvencywatch.desk;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;

/**
 * What people have done about one company. Coming back as new is no action: it follows from these and from the
 * company's events, so every console finds the same.
 *
 * @param edits oldest first
 */
public record ReviewCase(CompanyId company, List<CaseHistoryEntry.Edit> edits) {
    public static ReviewCase untouched(CompanyId company) {
        return new ReviewCase(company, List.of());
    }

    ReviewCase with(CaseHistoryEntry.Edit edit) {
        return new ReviewCase(
                company, Stream.concat(edits.stream(), Stream.of(edit)).toList());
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
        return latest(change -> change).map(CaseHistoryEntry.Edit::at);
    }

    /** The edits, with each reopening in its place. {@code worsenings} are all of the company's, oldest first. */
    public List<CaseHistoryEntry> history(List<Worsening> worsenings) {
        List<CaseHistoryEntry> history = new ArrayList<>();
        Worsening pending = null;
        for (CaseHistoryEntry.Edit edit : edits) {
            DeskChange.CaseChanged change = edit.change();
            if (pending != null
                    && (pending.at().isBefore(edit.at()) || !pending.mark().isPast(change.seen()))) {
                history.add(new CaseHistoryEntry.Reopening(pending));
                pending = null;
            }
            history.add(edit);
            if (change.status() != null) {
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
        for (int i = edits.size() - 1; i >= 0; i--) {
            if (field.apply(edits.get(i).change()) != null) {
                return Optional.of(edits.get(i));
            }
        }
        return Optional.empty();
    }
}
