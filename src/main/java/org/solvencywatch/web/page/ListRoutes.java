package org.solvencywatch.web.page;

import static java.util.stream.Collectors.joining;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.list.EventListRequest;
import org.solvencywatch.web.list.ExportFormat;
import org.solvencywatch.web.list.ListExport;
import org.solvencywatch.web.list.WatchlistColumns;
import org.solvencywatch.web.list.WatchlistRequest;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.wire.Topic;

/** The routes of the lists that have a filter form and exports: the inbox, the companies, the alerts and the warnings. */
record ListRoutes(ReadModel readModel, Language language) {
    /** Sent by the script that keeps a page live. Such a request is no visit. */
    private static final String POLL_HEADER = "X-Live-Update";

    private interface FromRequest<T> {
        T of(Context request, PageContext context, RequestParams params);
    }

    void addTo(RoutesConfig routes) {
        add(
                routes,
                "inbox",
                "inbox",
                this::inbox,
                (request, context, params) -> InboxPage.request(
                                params, context.visitor().zone(), new LastVisit(null))
                        .export(InboxPage.query(context, params), context.desk(), context.language()));
        routes.post("/inbox/seen", this::markSeen);
        add(
                routes,
                "watchlist",
                "watchlist",
                (request, context, params) -> WatchlistPage.of(readModel, context, params),
                this::watchlistExport);
        for (Topic topic : List.of(Topic.ALERTS, Topic.WARNINGS)) {
            add(
                    routes,
                    topic.suffix(),
                    "events",
                    (request, context, params) -> EventListPage.of(readModel, topic, context, params),
                    (request, context, params) -> EventListRequest.of(
                                    context.desk().events(topic, context.age()),
                                    params,
                                    context.visitor().zone())
                            .export());
        }
    }

    void showInbox(Context request) {
        show(request, "/inbox", "inbox", RequestParams.of(request), this::inbox);
    }

    private void add(
            RoutesConfig routes,
            String name,
            String template,
            FromRequest<Object> page,
            FromRequest<ListExport<?>> export) {
        String path = "/" + name;
        routes.get(path, request -> show(request, path, template, RequestParams.of(request), page));
        routes.post(path, request -> showPosted(request, path, template, page));
        for (ExportFormat format : ExportFormat.values()) {
            Handler send = request -> send(request, format, export);
            routes.get(format.extend(path), send);
            routes.post(format.extend(path), send);
        }
    }

    private void show(Context request, String path, String template, RequestParams params, FromRequest<Object> page) {
        PageContext context = PageContext.of(request, path, params, language, readModel);
        context.render(request, "list/" + template, page.of(request, context, params));
    }

    /** A form is posted, since a list of codes can be long. A short one redirects to a URL that Back and bookmarks keep. */
    private void showPosted(Context request, String path, String template, FromRequest<Object> page) {
        RequestParams posted = RequestParams.of(request);
        String codes = WatchlistRequest.pastedWords(posted).collect(joining(","));
        RequestParams params = codes.isEmpty() ? posted : posted.with("codes", codes);
        if (params.at(path).isTooLong() || !params.text("lang").isEmpty()) {
            // A browser can go back to a posted page only if it may keep a copy.
            show(request.header("Cache-Control", "private, no-cache"), path, template, params, page);
        } else {
            request.redirect(params.at(path).url(), HttpStatus.SEE_OTHER);
        }
    }

    private void send(Context request, ExportFormat format, FromRequest<ListExport<?>> export) throws IOException {
        CompanyLookup.requireCaughtUp(readModel);
        RequestParams params = RequestParams.of(request);
        PageContext context = PageContext.of(request, request.path(), params, language, readModel);
        export.of(request, context, params)
                .send(request, format, context.language(), context.visitor().zone());
    }

    private ListExport<?> watchlistExport(Context request, PageContext context, RequestParams params) {
        WatchlistFilter filter = WatchlistRequest.of(params).filter();
        SortOrder order = WatchlistRequest.order(params);
        return new ListExport<>(
                "watchlist",
                WatchlistColumns.of(context.age(), context.desk()),
                take -> context.desk().watchlist(context.age(), params).forEach(filter, order, take));
    }

    private InboxPage inbox(Context request, PageContext context, RequestParams params) {
        LastVisit visit = LastVisit.of(request, context.portfolio(), readModel.now());
        InboxPage page = InboxPage.of(readModel, context, params, visit);
        Instant completeUntil = context.status().completeUntil();
        if (page.showsAllNews() && completeUntil != null && request.header(POLL_HEADER) == null) {
            visit.save(request, context.portfolio(), completeUntil);
        }
        return page;
    }

    /** The form gives the time up to which its page was complete, so that later events stay new. */
    private void markSeen(Context request) {
        RequestParams form = RequestParams.of(request);
        String millis = form.text("until");
        if (!millis.matches("[0-9]{1,13}")) {
            throw new HttpException(400, "The form does not say what was seen.", "У формі не вказано, що переглянуто.");
        }
        Instant seen = Instant.ofEpochMilli(Long.parseLong(millis));
        PortfolioName portfolio = DeskRequest.of(readModel, request, form).portfolioName();
        new LastVisit(seen).save(request, portfolio, seen);
        request.redirect(
                ConsoleUrl.of("/").with(DeskRequest.PORTFOLIO, portfolio).url(), HttpStatus.SEE_OTHER);
    }
}
