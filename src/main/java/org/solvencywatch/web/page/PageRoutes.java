package org.solvencywatch.web.page;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.Set;
import java.util.function.BiFunction;
import org.solvencywatch.analysis.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.EventListRequest;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadHandler;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.shared.WatchlistRequest;

/** The console's routes. */
public record PageRoutes(ReadModel readModel, UploadHandler uploads, Language language) {
    private static final ResultPage.PageRequest FEED = new ResultPage.PageRequest(1, 6);

    public void addTo(RoutesConfig routes) {
        routes.get(
                "/",
                page(
                        "overview",
                        (request, params) ->
                                OverviewPage.of(readModel, params.choice("sector", DisplayNames.SECTIONS), latest())));
        Handler watchlist = page("watchlist", (request, params) -> WatchlistPage.of(readModel, params));
        routes.get("/watchlist", watchlist);
        routes.post("/watchlist", request -> filter(request, watchlist));
        for (WatchlistExport export : WatchlistExport.values()) {
            Handler send = request -> export.send(
                    request,
                    readModel,
                    WatchlistRequest.of(RequestParams.of(request)).filter());
            routes.get("/" + export.fileName(), send);
            routes.post("/" + export.fileName(), send);
        }
        routes.get(
                "/companies/{id}",
                page(
                        "company",
                        (request, params) -> CompanyPage.of(readModel, request.pathParam("id"), params.period())));
        routes.get(
                "/company",
                page(
                        "company",
                        (request, params) -> CompanyPage.of(readModel, params.text("company"), params.period())));
        routes.get(
                "/alerts",
                page(
                        "journal",
                        (request, params) ->
                                new EventListPage(true, eventList(params).alerts(), readModel.rules())));
        routes.get(
                "/warnings",
                page(
                        "journal",
                        (request, params) ->
                                new EventListPage(false, eventList(params).warnings(), readModel.rules())));
        routes.get(
                "/rejected",
                page("rejected", (request, params) -> eventList(params).rejections()));
        routes.get("/upload", page("upload", (request, params) -> new UploadPage(uploads.megabytes(), null, latest())));
        routes.post("/upload", request -> {
            UploadReceipt receipt = uploads.take(request, RequestParams.ofQuery(request));
            var context = PageContext.of(request, language, readModel.progress(), RequestParams.ofQuery(request));
            context.render(
                    request.status(receipt.status()), "upload", new UploadPage(uploads.megabytes(), receipt, latest()));
        });
    }

    private Handler page(String template, BiFunction<Context, RequestParams, Object> model) {
        return request -> {
            RequestParams params = RequestParams.of(request);
            PageContext.of(request, language, readModel.progress(), params)
                    .render(request, template, model.apply(request, params));
        };
    }

    /** The form is posted, since a list of codes can be long. A short one redirects to a URL that can be bookmarked. */
    private static void filter(Context request, Handler watchlist) throws Exception {
        RequestParams params = RequestParams.of(request);
        ConsoleUrl address = params.at(request.path());
        if (address.isTooLong() || !params.text("lang").isEmpty()) {
            watchlist.handle(request);
        } else {
            request.redirect(address.url(), HttpStatus.SEE_OTHER);
        }
    }

    private EventListRequest eventList(RequestParams params) {
        return new EventListRequest(readModel.events(), params);
    }

    private LatestEvents latest() {
        return new LatestEvents(
                readModel.events().alerts(null, Set.of(), Set.of(), FEED),
                readModel.events().warnings(null, FEED),
                readModel.rules());
    }
}
