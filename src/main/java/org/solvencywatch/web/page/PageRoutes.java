package org.solvencywatch.web.page;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadHandler;
import org.solvencywatch.web.shared.UploadReceipt;

/** The console's routes. */
public record PageRoutes(ReadModel readModel, UploadHandler uploads, Language language) {
    public void addTo(RoutesConfig routes) {
        ListRoutes lists = new ListRoutes(readModel, language);
        lists.addTo(routes);
        routes.get("/overview", this::overview);
        routes.get("/", request -> {
            // Earlier releases had the overview here, and their bookmarks carry its parameters.
            if (request.queryParam("sector") != null || request.queryParam("period") != null) {
                overview(request);
            } else {
                lists.showInbox(request);
            }
        });
        routes.get("/companies/{id}", request -> company(request, request.pathParam("id")));
        routes.get(
                "/company",
                request -> company(request, RequestParams.of(request).text("company")));
        routes.get(
                "/rejected",
                request -> show(
                        request,
                        request.path(),
                        "list/rejected",
                        (context, params) -> RejectionsPage.of(
                                readModel.rejections(context.desk().portfolio()), params)));
        routes.get(
                "/upload",
                request -> show(request, request.path(), "upload", (context, params) -> uploadPage(context, null)));
        routes.post("/upload", this::upload);
    }

    private void overview(Context request) {
        show(
                request,
                "/overview",
                "overview/page",
                (context, params) ->
                        OverviewPage.of(context.desk().reports(), context.age(), params, LatestEvents.of(context)));
    }

    private void company(Context request, String code) {
        show(
                request,
                request.path(),
                "company/page",
                (context, params) -> CompanyPage.of(readModel, context.age(), code, params));
    }

    private void upload(Context request) throws IOException {
        RequestParams query = RequestParams.ofQuery(request);
        UploadReceipt receipt = uploads.takeFromPage(request, query);
        readModel.backlogs().filingsSent();
        PageContext context = PageContext.of(request, request.path(), query, language, readModel);
        context.render(request.status(receipt.status()), "upload", uploadPage(context, receipt));
    }

    private UploadPage uploadPage(PageContext context, @Nullable UploadReceipt receipt) {
        return new UploadPage(uploads.megabytes(), receipt, LatestEvents.of(context));
    }

    private void show(
            Context request, String path, String template, BiFunction<PageContext, RequestParams, Object> model) {
        RequestParams params = RequestParams.of(request);
        PageContext context = PageContext.of(request, path, params, language, readModel);
        context.render(request, template, model.apply(context, params));
    }
}
