package org.solvencywatch.web.page.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.desk.CaseListRow;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.desk.PortfolioReceipt;
import org.solvencywatch.web.desk.PortfolioUpload;
import org.solvencywatch.web.list.CaseMenus;
import org.solvencywatch.web.list.ExportFormat;
import org.solvencywatch.web.list.ListExport;
import org.solvencywatch.web.page.PageContext;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadReceiver;

/** The console's routes for portfolios and cases. */
public record DeskPageRoutes(ReadModel readModel, int megabytes, Language language) {
    private static final List<String> UPLOAD_FIELDS =
            Stream.concat(PortfolioUpload.OPTIONS.stream(), Stream.of("name")).toList();

    public void addTo(RoutesConfig routes) {
        routes.get(
                "/portfolios",
                request -> context(request, "/portfolios").render(request, "desk/portfolios", Text.NONE));
        routes.get("/portfolios/{name}", request -> showPortfolio(request, request.pathParam("name"), null));
        routes.post("/portfolios", this::savePortfolio);
        routes.post("/portfolios/{name}/delete", this::deletePortfolio);
        routes.get("/cases", this::showCases);
        routes.post("/cases", this::changeCases);
        routes.get("/case", request -> {
            CompanyId company = RequestParams.company(RequestParams.of(request).text("company"), 404);
            context(request, "/case").render(request, "desk/case", company);
        });
        for (ExportFormat format : ExportFormat.values()) {
            routes.get(format.extend("/cases"), request -> exportCases(request, format));
            routes.get("/portfolios/{name}/" + format.extend("borrowers"), request -> exportPortfolio(request, format));
        }
    }

    private PageContext context(Context request, String path) {
        PageContext context = PageContext.of(request, path, RequestParams.ofQuery(request), language, readModel);
        context.desk().requireOn();
        return context;
    }

    private PageContext narrowed(Context request, String name) {
        RequestParams params = RequestParams.ofQuery(request).with(DeskRequest.PORTFOLIO, name);
        String path = PortfolioName.isWellFormed(name)
                ? ConsoleUrl.portfolio(new PortfolioName(name)).path()
                : "/portfolios";
        PageContext context = PageContext.of(request, path, params, language, readModel);
        // A blank name counts as no parameter above, and must be a 404 too.
        context.desk().narrowedTo(name);
        return context;
    }

    private void showPortfolio(Context request, String name, @Nullable PortfolioReceipt receipt) {
        PageContext context = narrowed(request, name);
        Portfolio portfolio = requireNonNull(context.desk().portfolio());
        context.render(
                request,
                "desk/portfolio",
                new PortfolioPage(portfolio, context.desk().desk().exposureOf(portfolio, context.age()), receipt));
    }

    private void savePortfolio(Context request) throws IOException {
        UploadReceiver receiver = PortfolioUpload.receiver(megabytes);
        List<UploadReceiver.Upload> lists =
                new ArrayList<>(request.isMultipartFormData() ? receiver.filesOf(request) : List.of());
        String pasted = Objects.toString(request.formParam("pasted"), "");
        if (!pasted.isBlank()) {
            lists.add(new UploadReceiver.Upload(
                    Text.of("the pasted list", "вставлений список"),
                    () -> new ByteArrayInputStream(pasted.getBytes(UTF_8))));
        }
        if (lists.size() != 1) {
            throw new HttpException(
                    400,
                    "Choose one file, or paste a list, but not both.",
                    "Виберіть один файл або вставте список, але не те й інше.");
        }
        RequestParams form = RequestParams.ofQuery(request).and(request.formParamMap(), UPLOAD_FIELDS);
        PortfolioName name = PortfolioUpload.name(form.text("name"));
        PortfolioReceipt receipt = new PortfolioUpload(
                        DeskRequest.of(readModel, request, form), name, OptionNaming.FORM_FIELDS)
                .save(receiver, lists.get(0), form);
        showPortfolio(request.status(receipt.status()), name.value(), receipt);
    }

    private void deletePortfolio(Context request) {
        narrowed(request, request.pathParam("name")).desk().deletePortfolio();
        request.redirect("/portfolios", HttpStatus.SEE_OTHER);
    }

    private void exportPortfolio(Context request, ExportFormat format) throws IOException {
        PageContext context = narrowed(request, request.pathParam("name"));
        List<SheetColumn<Borrower>> columns = List.of(
                new SheetColumn<>("company_id", Borrower::company), new SheetColumn<>("exposure", Borrower::exposure));
        new ListExport<>(
                        "borrowers",
                        columns,
                        requireNonNull(context.desk().portfolio()).borrowers().values()::forEach)
                .send(request, format, context.language(), context.visitor().zone());
    }

    private void showCases(Context request) {
        RequestParams params = RequestParams.of(request);
        PageContext context = context(request, "/cases");
        context.render(
                request,
                "desk/cases",
                new CaseListPage(CaseMenus.of(params), CaseListRow.page(context.desk(), params, params.pageRequest())));
    }

    private void exportCases(Context request, ExportFormat format) throws IOException {
        CompanyLookup.requireCaughtUp(readModel);
        PageContext context = context(request, request.path());
        var rows = CaseListRow.page(
                context.desk(), RequestParams.of(request), new ResultPage.PageRequest(1, Integer.MAX_VALUE));
        new ListExport<>("cases", CaseListRow.COLUMNS, rows.items()::forEach)
                .send(request, format, context.language(), context.visitor().zone());
    }

    private void changeCases(Context request) {
        RequestParams form = RequestParams.of(request);
        Map<CompanyId, WorseningMark> companies = CaseForm.companies(form);
        DeskRequest desk = DeskRequest.of(readModel, request, form);
        CaseForm.edit(form, desk.actor()).saveAsSeen(desk, companies);
        request.redirect(ConsoleUrl.isLocal(form.text("back")) ? form.text("back") : "/cases", HttpStatus.SEE_OTHER);
    }
}
