package org.solvencywatch.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.Set;
import java.util.function.BiFunction;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.view.Slice;
import org.solvencywatch.view.View;

/** The console's routes. */
record Pages(View view, Uploads uploads, Language language) {
    private static final Slice.Window FEED = new Slice.Window(1, 6);

    void addTo(RoutesConfig routes) {
        routes.get(
                "/",
                page(
                        "overview",
                        (request, params) -> OverviewPage.of(view, params.choice("sector", Names.SECTIONS), latest())));
        Handler watchlist = page("watchlist", (request, params) -> WatchlistPage.of(view, params));
        routes.get("/watchlist", watchlist);
        routes.post("/watchlist", request -> filter(request, watchlist));
        for (Export export : Export.values()) {
            Handler send = request -> export.send(
                    request, view, WatchlistQuery.of(Params.of(request)).filter());
            routes.get("/" + export.fileName(), send);
            routes.post("/" + export.fileName(), send);
        }
        routes.get(
                "/companies/{id}",
                page("company", (request, params) -> CompanyPage.of(view, request.pathParam("id"), params.period())));
        routes.get(
                "/company",
                page("company", (request, params) -> CompanyPage.of(view, params.text("company"), params.period())));
        routes.get(
                "/alerts",
                page(
                        "journal",
                        (request, params) ->
                                new JournalPage(true, journal(params).alerts(), view.rules())));
        routes.get(
                "/warnings",
                page(
                        "journal",
                        (request, params) ->
                                new JournalPage(false, journal(params).warnings(), view.rules())));
        routes.get(
                "/rejected",
                page("rejected", (request, params) -> journal(params).rejections()));
        routes.get("/upload", page("upload", (request, params) -> new UploadPage(uploads.megabytes(), null, latest())));
        routes.post("/upload", request -> {
            Receipt receipt = uploads.take(request, Params.ofQuery(request));
            Visit visit = Visit.of(request, language, view.progress(), Params.ofQuery(request));
            Replies.page(
                    request.status(receipt.status()),
                    "upload",
                    visit,
                    new UploadPage(uploads.megabytes(), receipt, latest()));
        });
    }

    private Handler page(String template, BiFunction<Context, Params, Object> model) {
        return request -> {
            Params params = Params.of(request);
            Replies.page(
                    request,
                    template,
                    Visit.of(request, language, view.progress(), params),
                    model.apply(request, params));
        };
    }

    /** The form is posted because a list of codes can be long. Where it is not, the visitor gets an address to keep. */
    private static void filter(Context request, Handler watchlist) throws Exception {
        Params params = Params.of(request);
        Address address = params.at(request.path());
        if (address.isTooLong() || !params.text("lang").isEmpty()) {
            watchlist.handle(request);
        } else {
            request.redirect(address.url(), HttpStatus.SEE_OTHER);
        }
    }

    private JournalQuery journal(Params params) {
        return new JournalQuery(view.journal(), params);
    }

    private Latest latest() {
        return new Latest(
                view.journal().alerts(null, Set.of(), Set.of(), FEED),
                view.journal().warnings(null, FEED),
                view.rules());
    }
}
