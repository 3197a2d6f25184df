package org.solvencywatch.web.desk;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.desk.DeskQuery;
import org.solvencywatch.readmodel.projection.PipelineStatus;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.HttpException;

/**
 * A checked request to change cases. What is null is left alone.
 *
 * @param assignee empty for nobody
 * @param plan a recovery plan to attach, in JSON
 */
public record CaseEdit(
        @Nullable CaseStatus status,
        @Nullable String assignee,
        @Nullable String note,
        @Nullable String plan) {
    private static final int MAX_PLAN = 20_000;
    private static final int CATCH_UP_TRIES = 10;
    private static final Duration CATCH_UP_PAUSE = Duration.ofMillis(100);

    public static CaseEdit of(@Nullable CaseStatus status, @Nullable String assignee, @Nullable String note) {
        if (assignee != null
                && (assignee.length() > DeskChange.CaseChanged.MAX_ASSIGNEE
                        || !SafeText.oneLine(assignee).equals(assignee))) {
            throw new HttpException(
                    400,
                    "assignee: give one line of up to {} characters.",
                    "Відповідальна особа: вкажіть один рядок до {} знаків.",
                    DeskChange.CaseChanged.MAX_ASSIGNEE);
        }
        if (note != null && note.length() > DeskChange.CaseChanged.MAX_NOTE) {
            throw new HttpException(
                    400,
                    "note: it is longer than {} characters.",
                    "Нотатка довша за {} знаків.",
                    DeskChange.CaseChanged.MAX_NOTE);
        }
        CaseEdit edit = new CaseEdit(
                status, assignee == null ? null : assignee.strip(), note == null || note.isBlank() ? null : note, null);
        if (edit.equals(new CaseEdit(null, null, null, null))) {
            throw new HttpException(
                    400,
                    "Nothing would change: give a status, an assignee or a note.",
                    "Нічого не змінено: вкажіть статус, відповідальну особу або нотатку.");
        }
        return edit;
    }

    public CaseEdit withPlan(JsonNode attached) {
        String json = attached.toString();
        if (json.length() > MAX_PLAN) {
            throw new HttpException(
                    400, "plan: it is longer than {} characters.", "План довший за {} знаків.", MAX_PLAN);
        }
        return new CaseEdit(status, assignee, note, json);
    }

    /** For a page, which knows what worsenings of each company it showed. */
    public void saveAsSeen(DeskRequest request, Map<CompanyId, WorseningMark> companies) {
        request.record(companies.entrySet().stream()
                .map(each -> new DeskChange.CaseChanged(each.getKey(), status, assignee, note, each.getValue(), plan))
                .toList());
    }

    /** For a program, which is taken to know what the console has. */
    public void save(DeskRequest request, CompanyId company) {
        DeskQuery desk = request.requireOn().desk();
        if (status != null && !status.isOpen()) {
            awaitPublished(request.readModel());
            desk = request.readModel().desk();
        }
        saveAsSeen(request, Map.of(company, desk.caseOf(company).worsenings()));
    }

    /** An alert that the console has yet to read would bring the case straight back, so it is given a moment. */
    private static void awaitPublished(ReadModel readModel) {
        for (int tries = 0; tries < CATCH_UP_TRIES; tries++) {
            PipelineStatus status = readModel.backlogs().freshStatus();
            if (status.build().caughtUp() && status.events().waiting() == 0) {
                return;
            }
            LockSupport.parkNanos(CATCH_UP_PAUSE.toNanos() * (status.build().caughtUp() ? 1 : 5));
        }
        CompanyLookup.requireCaughtUp(readModel);
    }
}
