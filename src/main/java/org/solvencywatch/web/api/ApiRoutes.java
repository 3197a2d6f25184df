package org.solvencywatch.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.projection.CatchUpProgress;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.TotalsQuery;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.PeerRanking;
import org.solvencywatch.report.SheetColumn;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.EventListRequest;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadHandler;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.shared.WatchlistColumns;
import org.solvencywatch.web.shared.WatchlistRequest;

/** The routes of the JSON API. {@code openapi.yaml} describes them, and a test checks that the two agree. */
public record ApiRoutes(ReadModel readModel, UploadHandler uploads) {
    static final String ROOT = "/api/v1/";
    private static final ResultPage.PageRequest RECENT = new ResultPage.PageRequest(1, 100);

    public void addTo(RoutesConfig routes) {
        get(routes, "companies", WatchlistRequest.PARAMS, this::companies);
        get(routes, "companies/{id}", List.of("period"), this::company);
        getEvents(routes, "alerts", List.of("company", "kind", "level", "page", "page_size"), EventListRequest::alerts);
        getEvents(routes, "warnings", List.of("company", "page", "page_size"), EventListRequest::warnings);
        getEvents(routes, "rejections", List.of("reason", "page", "page_size"), EventListRequest::rejections);
        get(
                routes,
                "sectors",
                List.of("page", "page_size"),
                (request, params) -> paged(
                        request,
                        params,
                        () -> ResultPage.within(readModel.totals().sectors(), params.pageRequest())));
        get(routes, "trend", List.of("sector"), (request, params) -> trend(params));
        get(routes, "status", List.of(), (request, params) -> status());
        JsonNode description = OpenApiDocument.describe();
        routes.get(ROOT + "openapi.json", request -> JsonResponses.json(request, description));
        routes.post(ROOT + "filings", this::file);
    }

    private static void get(
            RoutesConfig routes, String path, List<String> known, BiFunction<Context, RequestParams, JsonNode> answer) {
        routes.get(
                ROOT + path,
                request -> JsonResponses.json(
                        request, answer.apply(request, RequestParams.of(request).only(known))));
    }

    private void getEvents(
            RoutesConfig routes,
            String path,
            List<String> known,
            Function<EventListRequest, ResultPage<ObjectNode>> list) {
        get(
                routes,
                path,
                known,
                (request, params) ->
                        paged(request, params, () -> list.apply(new EventListRequest(readModel.events(), params))));
    }

    private JsonNode companies(Context request, RequestParams params) {
        WatchlistRequest query = WatchlistRequest.of(params);
        query.malformed().forEach(word -> RequestParams.company(word, 400));
        ObjectNode reply = paged(
                request,
                params,
                () -> readModel
                        .watchlist()
                        .page(query.filter(), params.pageRequest())
                        .map(WatchlistColumns::json));
        readModel.watchlist().missing(query.filter()).forEach(reply.putArray("missing_codes")::add);
        return reply;
    }

    private JsonNode company(Context request, RequestParams params) {
        boolean caughtUp = readModel.progress().caughtUp();
        CompanyLookup found = CompanyLookup.of(readModel, request.pathParam("id"), params.period());
        WatchlistRow now = found.companyData().now();
        ObjectNode reply = WatchlistColumns.json(now).put("caught_up", caughtUp);
        reply.putArray("assessments").addAll(found.companyData().assessments().values());
        reply.putArray("alerts")
                .addAll(readModel
                        .events()
                        .alerts(now.company(), Set.of(), Set.of(), RECENT)
                        .items());
        reply.putArray("warnings")
                .addAll(readModel.events().warnings(now.company(), RECENT).items());
        return reply.set("peers", found.peerPosition() == null ? null : peers(found.peerPosition()));
    }

    private static ObjectNode peers(PeerQuery.PeerPosition peerPosition) {
        ObjectNode peers = object().put("period", peerPosition.period().toString())
                .put("sector", peerPosition.section())
                .put("companies", peerPosition.companies())
                .put(
                        "counted_at",
                        peerPosition.countedAt().truncatedTo(ChronoUnit.MILLIS).toString());
        peerPosition.percentiles().forEach(peers.putObject("percentiles")::put);
        peers.set("rating", rating(peerPosition.levels()));
        return peers.set("growth_rating", rating(peerPosition.growth()));
    }

    private static @Nullable ObjectNode rating(PeerRating.@Nullable Result result) {
        return result == null ? null : SheetColumn.json(PeerRanking.RESULT_FIELDS, result);
    }

    private JsonNode trend(RequestParams params) {
        ObjectNode reply = object().put("caught_up", readModel.progress().caughtUp());
        ArrayNode items = reply.putArray("items");
        for (TotalsQuery.Quarter quarter : readModel.totals().trend(params.choice("sector", DisplayNames.SECTIONS))) {
            ObjectNode standings = items.addObject()
                    .put("period", quarter.period().toString())
                    .put("reports", quarter.reports())
                    .putObject("by_standing");
            quarter.byStanding()
                    .forEach((standing, count) -> standings
                            .putObject(standing.name())
                            .put("companies", count.companies())
                            .put("liabilities", count.thousands()));
        }
        return reply;
    }

    private JsonNode status() {
        CatchUpProgress progress = readModel.progress();
        return object().put("caught_up", progress.caughtUp())
                .put("percent", progress.percent())
                .put("waiting", progress.waiting())
                .put("problem", progress.problem())
                .put("rules_version", readModel.rules().version());
    }

    private void file(Context request) throws IOException {
        UploadReceipt receipt =
                uploads.take(request, RequestParams.ofQuery(request).only(UploadHandler.OPTIONS));
        if (receipt.published() > 0) {
            JsonResponses.json(request.status(receipt.status()), receipt.toJson());
            return;
        }
        Text cause = receipt.remarks().stream()
                .min(Comparator.comparing(UploadReceipt.Remark::kind))
                .map(first -> Text.plain("{}: {}", first.place(), first.message()))
                .orElse(Text.of("it holds no filing", "звітів не знайдено"));
        JsonResponses.problem(
                request,
                new HttpException(receipt.status(), "Nothing was published; {}.", "Нічого не надіслано; {}.", cause)
                        .toJson()
                        .setAll(receipt.toJson()));
    }

    private ObjectNode paged(Context request, RequestParams params, Supplier<ResultPage<ObjectNode>> read) {
        // Read before the rows, so that rows from just before catching up are not marked complete.
        boolean caughtUp = readModel.progress().caughtUp();
        ResultPage<ObjectNode> slice = read.get();
        ObjectNode reply = object();
        reply.putArray("items").addAll(slice.items());
        return reply.put("page", slice.window().page())
                .put("page_size", slice.window().size())
                .put("total", slice.total())
                .put(
                        "next",
                        slice.hasNext()
                                ? params.at(request.path())
                                        .with("page", slice.window().page() + 1)
                                        .url()
                                : null)
                .put("caught_up", caughtUp);
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
