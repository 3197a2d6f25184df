package org.solvencywatch.web.api;

import static java.util.Objects.requireNonNull;
import static org.solvencywatch.web.api.ApiReplies.ROOT;
import static org.solvencywatch.web.api.ApiReplies.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.report.plan.WhatIfJson;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.valuation.plan.Instrument;
import org.solvencywatch.valuation.plan.PlanRunner;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.desk.JsonBodies;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.whatif.PlanRequest;
import org.solvencywatch.web.whatif.ShockParams;
import org.solvencywatch.web.whatif.ShockResult;
import org.solvencywatch.web.whatif.ShockRun;
import org.solvencywatch.web.whatif.ShockRunner;
import org.solvencywatch.web.whatif.ShockedBorrower;

/** The API's routes for plans and for shocks on a portfolio. */
public record WhatIfApiRoutes(ReadModel readModel, ShockRunner shocks) {
    private static final List<String> SHOCK_PARAMS = Stream.concat(
                    Instrument.SHOCK.keys().stream(), Stream.of(ShockParams.RUN, "list", "page", "page_size"))
            .toList();

    public void addTo(RoutesConfig routes) {
        routes.post(ROOT + "what-if", this::whatIf);
        routes.get(ROOT + "portfolios/{name}/shock", this::shock);
    }

    private void whatIf(Context request) throws IOException {
        RequestParams.ofQuery(request).only(List.of());
        JsonNode plan = JsonBodies.object(new ByteArrayInputStream(request.bodyAsBytes()), PlanRunner.KEYS);
        boolean caughtUp = new ApiReplies(readModel).caughtUp();
        JsonResponses.json(
                request,
                WhatIfJson.of(PlanRequest.runOrRefuse(readModel, plan), Language.EN)
                        .put("caught_up", caughtUp));
    }

    private void shock(Context request) {
        RequestParams params = ShockParams.withRun(RequestParams.of(request).only(SHOCK_PARAMS));
        boolean notComputed = "not_computed".equals(params.choice("list", List.of("worsened", "not_computed")));
        ResultPage.PageRequest window = params.pageRequest();
        Portfolio portfolio = requireNonNull(DeskRequest.of(readModel, request, params)
                .narrowedTo(request.pathParam("name"))
                .portfolio());
        ShockRun run = shocks.findOrStart(portfolio, ShockParams.shockOf(params), params.text(ShockParams.RUN));
        ShockResult result = run.result();
        ObjectNode reply = result == null
                ? object()
                : new ApiReplies(readModel)
                        .paged(
                                request,
                                params,
                                () -> ResultPage.within(notComputed ? result.notComputed() : result.worsened(), window)
                                        .map(row -> SheetColumn.json(ShockedBorrower.COLUMNS, row)))
                        .set("summary", summary(result));
        String url = params.at(request.path()).url();
        reply.put("url", url)
                .put("started_at", run.startedAt.toString())
                .put("companies", run.portfolio.borrowers().size())
                .put("done", run.done())
                .put("caught_up", run.caughtUp);
        if (result == null) {
            request.status(202).header("Location", url).header("Retry-After", "1");
        }
        JsonResponses.json(request, reply);
    }

    private static ObjectNode summary(ShockResult result) {
        ObjectNode summary = object();
        summary.set("turning", total(result.turning()));
        summary.set("escalating", total(result.escalating()));
        summary.set("not_computed", total(ShockResult.Total.of(result.notComputed())));
        result.before()
                .forEach((standing, total) ->
                        summary.withObjectProperty("before").set(standing.name(), total(total)));
        result.after()
                .forEach(
                        (standing, total) -> summary.withObjectProperty("after").set(standing.name(), total(total)));
        return summary;
    }

    private static ObjectNode total(ShockResult.Total total) {
        return object().put("companies", total.companies()).put("exposure", total.exposure());
    }
}
