package org.solvencywatch.web.page;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.function.BiFunction;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.RequestParams;

/** The console's routes. */
public record PageRoutes(ReadModel readModel, Language language) {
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
        CompanyId company = RequestParams.company(code, 404);
        // Links to a company outlive its last report, and its case says where that went.
        if (!readModel.deskStore().state().caseOf(company).withdrawals().isEmpty()
                && readModel.progress().caughtUp()
                && readModel.companies().reportsOf(company).isEmpty()) {
            request.redirect(ConsoleUrl.caseOf(company).url());
            return;
        }
        show(
                request,
                request.path(),
                "company/page",
                (context, params) -> CompanyPage.of(readModel, context.age(), code, params));
    }

    private void show(
            Context request, String path, String template, BiFunction<PageContext, RequestParams, Object> model) {
        RequestParams params = RequestParams.of(request);
        PageContext context = PageContext.of(request, path, params, language, readModel);
        context.render(request, template, model.apply(context, params));
    }
}
