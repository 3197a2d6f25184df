package org.solvencywatch.web;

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
import org.solvencywatch.analysis.rating.Rating;
import org.solvencywatch.report.Field;
import org.solvencywatch.report.Ranking;
import org.solvencywatch.view.Listing;
import org.solvencywatch.view.Peers;
import org.solvencywatch.view.Progress;
import org.solvencywatch.view.Slice;
import org.solvencywatch.view.Totals;
import org.solvencywatch.view.View;

/** The JSON API. {@code openapi.yaml} describes it, and a test holds the two together. */
record Api(View view, Uploads uploads) {
    static final String ROOT = "/api/v1/";
    private static final Slice.Window RECENT = new Slice.Window(1, 100);

    void addTo(RoutesConfig routes) {
        get(routes, "companies", WatchlistQuery.PARAMS, this::companies);
        get(routes, "companies/{id}", List.of("period"), this::company);
        journal(routes, "alerts", List.of("company", "kind", "level", "page", "page_size"), JournalQuery::alerts);
        journal(routes, "warnings", List.of("company", "page", "page_size"), JournalQuery::warnings);
        journal(routes, "rejections", List.of("reason", "page", "page_size"), JournalQuery::rejections);
        get(
                routes,
                "sectors",
                List.of("page", "page_size"),
                (request, params) ->
                        paged(request, params, () -> Slice.within(view.totals().sectors(), params.window())));
        get(routes, "trend", List.of("sector"), (request, params) -> trend(params));
        get(routes, "status", List.of(), (request, params) -> status());
        JsonNode description = OpenApi.describe();
        routes.get(ROOT + "openapi.json", request -> Replies.json(request, description));
        routes.post(ROOT + "filings", this::file);
    }

    private static void get(
            RoutesConfig routes, String path, List<String> known, BiFunction<Context, Params, JsonNode> answer) {
        routes.get(
                ROOT + path,
                request -> Replies.json(
                        request, answer.apply(request, Params.of(request).only(known))));
    }

    private void journal(
            RoutesConfig routes, String path, List<String> known, Function<JournalQuery, Slice<ObjectNode>> list) {
        get(
                routes,
                path,
                known,
                (request, params) ->
                        paged(request, params, () -> list.apply(new JournalQuery(view.journal(), params))));
    }

    private JsonNode companies(Context request, Params params) {
        WatchlistQuery query = WatchlistQuery.of(params);
        query.malformed().forEach(word -> Params.company(word, 400));
        ObjectNode reply = paged(
                request,
                params,
                () -> view.watchlist().page(query.filter(), params.window()).map(ListingFields::json));
        view.watchlist().missing(query.filter()).forEach(reply.putArray("missing_codes")::add);
        return reply;
    }

    private JsonNode company(Context request, Params params) {
        boolean caughtUp = view.progress().caughtUp();
        Lookup found = Lookup.of(view, request.pathParam("id"), params.period());
        Listing now = found.holding().now();
        ObjectNode reply = ListingFields.json(now).put("caught_up", caughtUp);
        reply.putArray("assessments").addAll(found.holding().assessments().values());
        reply.putArray("alerts")
                .addAll(view.journal()
                        .alerts(now.company(), Set.of(), Set.of(), RECENT)
                        .items());
        reply.putArray("warnings")
                .addAll(view.journal().warnings(now.company(), RECENT).items());
        return reply.set("peers", found.placing() == null ? null : peers(found.placing()));
    }

    private static ObjectNode peers(Peers.Placing placing) {
        ObjectNode peers = object().put("period", placing.period().toString())
                .put("sector", placing.section())
                .put("companies", placing.companies())
                .put(
                        "counted_at",
                        placing.countedAt().truncatedTo(ChronoUnit.MILLIS).toString());
        placing.percentiles().forEach(peers.putObject("percentiles")::put);
        peers.set("rating", rating(placing.levels()));
        return peers.set("growth_rating", rating(placing.growth()));
    }

    private static @Nullable ObjectNode rating(Rating.@Nullable Result result) {
        return result == null ? null : Field.json(Ranking.RESULT_FIELDS, result);
    }

    private JsonNode trend(Params params) {
        ObjectNode reply = object().put("caught_up", view.progress().caughtUp());
        ArrayNode items = reply.putArray("items");
        for (Totals.Quarter quarter : view.totals().trend(params.choice("sector", Names.SECTIONS))) {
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
        Progress progress = view.progress();
        return object().put("caught_up", progress.caughtUp())
                .put("percent", progress.percent())
                .put("waiting", progress.waiting())
                .put("problem", progress.problem())
                .put("rules_version", view.rules().version());
    }

    private void file(Context request) throws IOException {
        Receipt receipt = uploads.take(request, Params.ofQuery(request).only(Uploads.OPTIONS));
        if (receipt.published() > 0) {
            Replies.json(request.status(receipt.status()), receipt.toJson());
            return;
        }
        String cause = receipt.remarks().stream()
                .min(Comparator.comparing(Receipt.Remark::kind))
                .map(first -> first.place() + ": " + first.message())
                .orElse("it holds no filing");
        Replies.problem(
                request,
                new Problem(receipt.status(), "Nothing was published; {}.", "Нічого не надіслано; {}.", cause)
                        .toJson()
                        .setAll(receipt.toJson()));
    }

    private ObjectNode paged(Context request, Params params, Supplier<Slice<ObjectNode>> read) {
        // Asked first, so that rows read a moment too early are not called complete.
        boolean caughtUp = view.progress().caughtUp();
        Slice<ObjectNode> slice = read.get();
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
