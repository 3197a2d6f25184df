package org.solvencywatch.web.page.filings;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.solvencywatch.desk.ReviewCase;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.filings.ReportWithdrawer;
import org.solvencywatch.web.page.PageContext;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.RequestParams;

/** The console's routes that withdraw a report. */
public record WithdrawalPageRoutes(ReadModel readModel, ReportWithdrawer withdrawer, Language language) {

    public void addTo(RoutesConfig routes) {
        routes.get("/withdrawal", this::show);
        routes.post("/withdrawal", this::withdraw);
    }

    private void show(Context request) {
        RequestParams params = RequestParams.of(request);
        CompanyId company = RequestParams.company(params.text("company"), 404);
        Period period = params.requiredPeriod();
        PageContext context = PageContext.of(request, "/withdrawal", params, language, readModel);
        ReviewCase review = context.desk().requireOn().desk().state().caseOf(company);
        WithdrawalPage page = WithdrawalPage.of(readModel, company, period);
        if (page.report() == null && !review.withdrawals().containsKey(period)) {
            throw CompanyLookup.noReport(readModel, company, period);
        }
        context.render(request, "filings/withdrawal", page);
    }

    /** A report that is gone already is left to the next page, which says who withdrew it or that there was none. */
    private void withdraw(Context request) {
        RequestParams form = RequestParams.of(request);
        CompanyId company = RequestParams.company(form.text("company"), 400);
        Period period = form.requiredPeriod();
        boolean pending = withdrawer
                .withdraw(
                        DeskRequest.of(readModel, request, form),
                        company,
                        period,
                        form.text("reason").replace("\r\n", "\n"))
                .filter(outcome -> !outcome.confirmed())
                .isPresent();
        request.redirect(
                ConsoleUrl.withdrawal(company, period)
                        .with(DeskRequest.PORTFOLIO, form.optional(DeskRequest.PORTFOLIO))
                        .with("sent", pending ? 1 : null)
                        .url(),
                HttpStatus.SEE_OTHER);
    }
}
