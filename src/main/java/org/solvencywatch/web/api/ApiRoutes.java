package org.solvencywatch.web.api;

import static java.util.Objects.requireNonNull;
import static org.solvencywatch.web.api.ApiReplies.ROOT;
import static org.solvencywatch.web.api.ApiReplies.get;
import static org.solvencywatch.web.api.ApiReplies.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.projection.Backlog;
import org.solvencywatch.readmodel.projection.CatchUpProgress;
import org.solvencywatch.readmodel.projection.PipelineStatus;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.EventRow;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.TrendPoint;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.PeerRanking;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.list.EventListRequest;
import org.solvencywatch.web.list.InboxColumns;
import org.solvencywatch.web.list.InboxRequest;
import org.solvencywatch.web.list.RejectionListRequest;
import org.solvencywatch.web.list.WatchlistColumns;
import org.solvencywatch.web.list.WatchlistRequest;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

/** The routes of the JSON API. {@code openapi.yaml} describes them, and a test checks that the two agree. */
public record ApiRoutes(ReadModel readModel, int megabytes) {
    private static final int RECENT = 100;

    public void addTo(RoutesConfig routes) {
        get(routes, "companies", WatchlistRequest.PARAMS, this::companies);
        get(routes, "companies/{id}", List.of("period", DeskRequest.PORTFOLIO), this::company);
        get(routes, "inbox", InboxRequest.PARAMS, this::inbox);
        for (Topic topic : List.of(Topic.ALERTS, Topic.WARNINGS)) {
            get(
                    routes,
                    topic.suffix(),
                    EventListRequest.params(topic),
                    (request, params) -> events(topic, request, params));
        }
        get(
                routes,
                "rejections",
                RejectionListRequest.PARAMS,
                (request, params) -> replies()
                        .paged(
                                request,
                                params,
                                () -> RejectionListRequest.of(params)
                                        .page(readModel.rejections(portfolio(request, params)))));
        get(
                routes,
                "sectors",
                List.of(DeskRequest.PORTFOLIO, "page", "page_size"),
                (request, params) -> replies()
                        .paged(
                                request,
                                params,
                                () -> ResultPage.within(sectors(request, params), params.pageRequest())));
        get(routes, "trend", List.of("sector", DeskRequest.PORTFOLIO), this::trend);
        get(routes, "status", List.of(), (request, params) -> status());
        JsonNode description = OpenApiDocument.describe();
        routes.get(ROOT + "openapi.json", request -> JsonResponses.json(request, description));
        new PortfolioApiRoutes(readModel, megabytes).addTo(routes);
        new CaseApiRoutes(readModel).addTo(routes);
    }

    private DeskRequest desk(Context request, RequestParams params) {
        return DeskRequest.of(readModel, request, params);
    }

    private @Nullable Portfolio portfolio(Context request, RequestParams params) {
        return DeskRequest.ifNarrowed(readModel, request, params)
                .map(DeskRequest::portfolio)
                .orElse(null);
    }

    private List<ObjectNode> sectors(Context request, RequestParams params) {
        return DeskRequest.ifNarrowed(readModel, request, params)
                .map(this::sectorsOfPortfolio)
                .orElseGet(readModel.totals()::sectors);
    }

    private List<ObjectNode> sectorsOfPortfolio(DeskRequest desk) {
        return desk.desk().sectorsOf(requireNonNull(desk.portfolio())).entrySet().stream()
                .map(sector -> EventJson.of(EventMapper.of(
                        sector.getKey(), sector.getValue(), readModel.rules().version())))
                .toList();
    }

    private JsonNode companies(Context request, RequestParams params) {
        WatchlistRequest query = wellFormed(WatchlistRequest.of(params));
        DeskRequest desk = desk(request, params);
        WatchlistQuery watchlist = desk.watchlist(readModel.age(), params);
        ObjectNode reply = replies()
                .paged(
                        request,
                        params,
                        () -> watchlist
                                .page(query.filter(), WatchlistRequest.order(params), params.pageRequest())
                                .map(row -> WatchlistColumns.json(row, watchlist.age(), desk)));
        watchlist.missing(query.filter()).forEach(reply.putArray("missing_codes")::add);
        return reply;
    }

    private JsonNode inbox(Context request, RequestParams params) {
        InboxRequest query = InboxRequest.of(params, ZoneOffset.UTC);
        wellFormed(query.companies());
        DataAge age = readModel.age();
        DeskRequest desk = desk(request, params);
        return replies()
                .paged(
                        request,
                        params,
                        () -> desk.inbox(age, params)
                                .page(query.selection(), params.pageRequest())
                                .rows()
                                .map(row -> InboxColumns.json(row, age, desk)));
    }

    private JsonNode events(Topic topic, Context request, RequestParams params) {
        EventListRequest query = EventListRequest.of(
                readModel.events(topic, readModel.age(), portfolio(request, params)), params, ZoneOffset.UTC);
        wellFormed(query.companies());
        return replies()
                .paged(request, params, () -> query.page(params.pageRequest()).map(EventRow::event));
    }

    /** A page lists the words that are no codes; a program gets an error. */
    private static WatchlistRequest wellFormed(WatchlistRequest query) {
        query.malformed().forEach(word -> RequestParams.company(word, 400));
        return query;
    }

    private JsonNode company(Context request, RequestParams params) {
        boolean caughtUp = replies().caughtUp();
        CompanyLookup found = CompanyLookup.of(readModel, request.pathParam("id"), params.period());
        WatchlistRow now = found.companyData().now();
        DataAge age = readModel.age();
        ObjectNode reply =
                WatchlistColumns.json(now, age, desk(request, params)).put("caught_up", caughtUp);
        reply.putArray("assessments").addAll(found.companyData().assessments().values());
        for (Topic topic : List.of(Topic.ALERTS, Topic.WARNINGS)) {
            reply.putArray(topic.suffix())
                    .addAll(readModel
                            .events(topic, age, null)
                            .latest(now.company(), RECENT)
                            .map(EventRow::event)
                            .items());
        }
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

    private JsonNode trend(Context request, RequestParams params) {
        ObjectNode reply = object().put("caught_up", replies().caughtUp());
        ArrayNode items = reply.putArray("items");
        ReportTotals all = DeskRequest.ifNarrowed(readModel, request, params)
                .map(DeskRequest::reports)
                .orElseGet(readModel.totals()::reports);
        ReportTotals chosen = all.inSection(params.choice("sector", OfficialNames.SECTIONS));
        for (Period period : all.periods()) {
            ReportTotals known = chosen.asOf(period);
            TrendPoint point = TrendPoint.of(chosen, period);
            ObjectNode item = items.addObject()
                    .put("period", period.toString())
                    .put("reports", point.reported().companies())
                    .put("without_report", point.withoutReport());
            for (Standing standing : Standing.values()) {
                item.withObjectProperty("by_standing")
                        .set(
                                standing.name(),
                                count(known.where(group -> group.verdict().standing() == standing)));
            }
            for (SummaryVerdict verdict : SummaryVerdict.values()) {
                item.withObjectProperty("reported_by_verdict")
                        .set(verdict.name(), count(point.reported().of(verdict)));
            }
        }
        return reply;
    }

    private static ObjectNode count(ReportTotals totals) {
        return object().put("companies", totals.companies())
                .put("liabilities", totals.sum().thousands())
                .put("suspect_liabilities", totals.sum().suspectThousands());
    }

    private JsonNode status() {
        PipelineStatus status = readModel.backlogs().freshStatus();
        CatchUpProgress build = status.build();
        ObjectNode reply = object().put("caught_up", status.caughtUp())
                .put("percent", status.percent())
                .put(
                        "seconds_to_go",
                        status.timeToGo() == null ? null : status.timeToGo().toSeconds())
                .put("waiting", build.waiting())
                .put("problem", build.problem())
                .put("rules_version", readModel.rules().version());
        reply.set("filings", status.filings() == null ? null : backlog(status.filings()));
        return reply.set("events", backlog(status.events()));
    }

    private static ObjectNode backlog(Backlog backlog) {
        return object().put("waiting", backlog.waiting()).put("percent", backlog.percent());
    }

    private ApiReplies replies() {
        return new ApiReplies(readModel);
    }
}
