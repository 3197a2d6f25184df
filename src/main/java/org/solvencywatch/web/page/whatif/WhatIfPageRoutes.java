package org.solvencywatch.web.page.whatif;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.report.plan.WhatIfText;
import org.solvencywatch.valuation.plan.Instrument;
import org.solvencywatch.web.desk.CaseEdit;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.list.ExportFormat;
import org.solvencywatch.web.list.ListExport;
import org.solvencywatch.web.page.PageContext;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.whatif.FormStep;
import org.solvencywatch.web.whatif.PlanForm;
import org.solvencywatch.web.whatif.ShockParams;
import org.solvencywatch.web.whatif.ShockResult;
import org.solvencywatch.web.whatif.ShockRun;
import org.solvencywatch.web.whatif.ShockRunner;
import org.solvencywatch.web.whatif.ShockedBorrower;

/** The console's routes for plans and for shocks on a portfolio. */
public record WhatIfPageRoutes(ReadModel readModel, ShockRunner shocks, Language language) {
    private static final String SHOCK = "/shock";

    public void addTo(RoutesConfig routes) {
        routes.get(PlanForm.PATH, request -> {
            RequestParams params = RequestParams.of(request);
            context(request, params).render(request, "whatif/page", WhatIfPage.of(readModel, params));
        });
        routes.post("/cases/plan", this::attach);
        routes.get(SHOCK, this::showShock);
        for (ExportFormat format : ExportFormat.values()) {
            routes.get(format.extend(SHOCK), request -> exportShock(request, format));
        }
    }

    private PageContext context(Context request, RequestParams params) {
        return PageContext.of(request, request.path(), params, language, readModel);
    }

    /** The plan is in the query, as on its page. It is run again, so the note holds nothing but the service's figures. */
    private void attach(Context request) {
        RequestParams params = RequestParams.ofQuery(request);
        PageContext context = context(request, params);
        WhatIfPage page = WhatIfPage.of(readModel, params);
        if (page.result() == null) {
            throw new HttpException(
                    422,
                    "{}",
                    "{}",
                    requireNonNullElse(page.refusal(), Text.of("The plan has no step.", "У плані немає заходів.")));
        }
        CompanyId company = page.form().company();
        CaseEdit.of(null, null, WhatIfText.note(page.result(), context.language()))
                .withPlan(page.form().toJson())
                .save(context.desk(), company);
        request.redirect(context.to(ConsoleUrl.company(company)).url() + "#case", HttpStatus.SEE_OTHER);
    }

    private ShockPage shock(PageContext context, RequestParams params) {
        Portfolio portfolio = requireNonNull(
                context.desk().narrowedTo(params.text(DeskRequest.PORTFOLIO)).portfolio());
        FormStep form = FormStep.of(Instrument.SHOCK, params, "");
        ShockRun run = shocks.findOrStart(portfolio, ShockParams.shockOf(form), params.text(ShockParams.RUN));
        return new ShockPage(form, run, run.result(), params.pageRequest());
    }

    private void showShock(Context request) {
        RequestParams asked = RequestParams.of(request);
        RequestParams params = ShockParams.withRun(asked);
        PageContext context = context(request, params);
        ShockPage page = shock(context, params);
        if (asked.optional(ShockParams.RUN) == null) {
            request.redirect(context.here().url(), HttpStatus.SEE_OTHER);
        } else {
            context.render(request, "whatif/shock", page);
        }
    }

    private void exportShock(Context request, ExportFormat format) throws IOException {
        RequestParams params = RequestParams.of(request);
        PageContext context = context(request, params);
        ShockResult result = shock(context, params).result();
        if (result == null) {
            throw new HttpException(
                    503,
                    "The shock is still being worked out. Try again shortly.",
                    "Шок ще обчислюється. Спробуйте трохи згодом.");
        }
        new ListExport<>("shock", ShockedBorrower.COLUMNS, take -> {
                    result.worsened().forEach(take);
                    result.notComputed().forEach(take);
                })
                .send(request, format, context.language(), context.visitor().zone());
    }
}
