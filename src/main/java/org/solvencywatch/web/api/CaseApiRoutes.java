package org.solvencywatch.web.api;

import static org.solvencywatch.web.api.ApiReplies.ROOT;
import static org.solvencywatch.web.api.ApiReplies.get;
import static org.solvencywatch.web.api.ApiReplies.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.solvencywatch.analysis.plan.WhatIfResult;
import org.solvencywatch.desk.CaseHistoryEntry;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.desk.CaseRow;
import org.solvencywatch.readmodel.desk.DeskQuery;
import org.solvencywatch.report.plan.WhatIfText;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.desk.CaseEdit;
import org.solvencywatch.web.desk.CaseListRow;
import org.solvencywatch.web.desk.CaseText;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.desk.JsonBodies;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.whatif.PlanRequest;

/** The API's routes for cases. */
record CaseApiRoutes(ReadModel readModel) {
    private static final String ONE = "cases/{company}";
    private static final List<String> LIST_PARAMS = Stream.concat(
                    DeskRequest.CASE_PARAMS.stream(), Stream.of(DeskRequest.PORTFOLIO, "page", "page_size"))
            .toList();

    void addTo(RoutesConfig routes) {
        get(routes, "cases", LIST_PARAMS, this::all);
        get(routes, ONE, List.of(), this::one);
        routes.post(ROOT + ONE, this::change);
    }

    private JsonNode all(Context request, RequestParams params) {
        return new ApiReplies(readModel)
                .paged(
                        request,
                        params,
                        () -> CaseListRow.page(DeskRequest.of(readModel, request, params), params, params.pageRequest())
                                .map(row -> SheetColumn.json(CaseListRow.COLUMNS, row)));
    }

    private JsonNode one(Context request, RequestParams params) {
        CompanyId company = RequestParams.company(request.pathParam("company"), 404);
        boolean caughtUp = new ApiReplies(readModel).caughtUp();
        DeskQuery desk = DeskRequest.of(readModel, request, params).requireOn().desk();
        CaseRow row = desk.caseOf(company);
        ObjectNode reply = object().put("company_id", company.value())
                .put("status", row.status().name())
                .put("reopened", row.isReopened())
                .put("assignee", row.assignee())
                .put("note", row.noteText())
                .put("caught_up", caughtUp);
        reply.putArray("history")
                .addAll(desk.historyOf(company).stream()
                        .map(CaseApiRoutes::entry)
                        .toList());
        return reply;
    }

    private static ObjectNode entry(CaseHistoryEntry entry) {
        ObjectNode json = object().put("at", entry.at().toString())
                .putNull("withdrawn_period")
                .putNull("plan");
        if (entry instanceof CaseHistoryEntry.Withdrawal withdrawal) {
            return json.put("actor", withdrawal.actor().name())
                    .put("actor_id", withdrawal.actor().id())
                    .putNull("status")
                    .putNull("assignee")
                    .put("note", withdrawal.change().reason())
                    .putNull("reopened_by")
                    .put("withdrawn_period", withdrawal.change().period().toString());
        }
        if (entry instanceof CaseHistoryEntry.Edit edit) {
            return json.put("actor", edit.actor().name())
                    .put("actor_id", edit.actor().id())
                    .put("status", Objects.toString(edit.change().status(), null))
                    .put("assignee", edit.change().assignee())
                    .put("note", edit.change().note())
                    .putNull("reopened_by")
                    .set("plan", PlanRequest.stored(edit.change().plan()));
        }
        return json.put("actor", "Solvency Watch")
                .putNull("actor_id")
                .put("status", CaseStatus.NEW.name())
                .putNull("assignee")
                .putNull("note")
                .put(
                        "reopened_by",
                        CaseText.of(((CaseHistoryEntry.Reopening) entry).cause())
                                .in(Language.EN));
    }

    private void change(Context request) throws IOException {
        RequestParams params = RequestParams.ofQuery(request).only(List.of());
        CompanyId company = RequestParams.company(request.pathParam("company"), 404);
        JsonNode body = JsonBodies.object(
                new ByteArrayInputStream(request.bodyAsBytes()), List.of("status", "assignee", "note", "plan"));
        String status = JsonBodies.text(body, "status");
        String note = JsonBodies.text(body, "note");
        ObjectNode plan = null;
        if (body.hasNonNull("plan")) {
            plan = JsonBodies.requireObject(body.path("plan"), "plan", List.of("name", "period", "steps"))
                    .deepCopy();
            WhatIfResult result = PlanRequest.runOrRefuse(readModel, plan.put("company_id", company.value()));
            // With its period, the plan opens on the same report later.
            plan.put("period", String.valueOf(result.period()));
            note = (note == null || note.isBlank() ? "" : note + "\n\n") + WhatIfText.note(result, Language.EN);
        }
        CaseEdit edit = CaseEdit.of(
                status == null ? null : RequestParams.oneOf("status", status, List.of(CaseStatus.values())),
                body.path("assignee").isNull() ? "" : JsonBodies.text(body, "assignee"),
                note);
        (plan == null ? edit : edit.withPlan(plan)).save(DeskRequest.of(readModel, request, params), company);
        JsonResponses.json(request, one(request, params));
    }
}
