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
import java.io.IOException;
import java.util.List;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.desk.DeskQuery;
import org.solvencywatch.readmodel.desk.PortfolioExposure;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.desk.PortfolioReceipt;
import org.solvencywatch.web.desk.PortfolioUpload;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.shared.UploadReceiver;

/** The API's routes for portfolios. */
record PortfolioApiRoutes(ReadModel readModel, int megabytes) {
    private static final String ONE = "portfolios/{name}";

    void addTo(RoutesConfig routes) {
        get(routes, "portfolios", List.of("page", "page_size"), this::all);
        get(routes, ONE, List.of(), (request, params) -> withCompanies(named(request, params)));
        routes.put(ROOT + ONE, this::save);
        routes.delete(ROOT + ONE, this::delete);
    }

    private DeskRequest named(Context request, RequestParams params) {
        return DeskRequest.of(readModel, request, params).narrowedTo(request.pathParam("name"));
    }

    private JsonNode all(Context request, RequestParams params) {
        DeskQuery desk = DeskRequest.of(readModel, request, params).requireOn().desk();
        DataAge age = readModel.age();
        return new ApiReplies(readModel)
                .paged(
                        request,
                        params,
                        () -> ResultPage.within(
                                        List.copyOf(desk.state().portfolios().values()), params.pageRequest())
                                .map(portfolio -> head(portfolio, desk.exposureOf(portfolio, age))));
    }

    private void save(Context request) throws IOException {
        RequestParams params = RequestParams.ofQuery(request).only(PortfolioUpload.OPTIONS);
        PortfolioName name = PortfolioUpload.name(request.pathParam("name"));
        UploadReceiver receiver = PortfolioUpload.receiver(megabytes);
        List<UploadReceiver.Upload> files = receiver.filesOf(request);
        if (files.size() != 1) {
            throw new HttpException(400, "The form must hold one file.", "У формі має бути один файл.");
        }
        PortfolioReceipt receipt = new PortfolioUpload(
                        DeskRequest.of(readModel, request, params), name, OptionNaming.FLAGS)
                .save(receiver, files.get(0), params);
        ObjectNode reply = withCodes(named(request, params)).put("refused", receipt.refusedRows());
        reply.putArray("remarks")
                .addAll(receipt.remarks().stream()
                        .map(UploadReceipt.Remark::toJson)
                        .toList());
        JsonResponses.json(request.status(receipt.status()), reply);
    }

    private void delete(Context request) {
        named(request, RequestParams.ofQuery(request).only(List.of())).deletePortfolio();
        request.status(204);
    }

    private ObjectNode withCompanies(DeskRequest desk) {
        ObjectNode reply = withCodes(desk);
        ArrayNode companies = reply.putArray("companies");
        requireNonNull(desk.portfolio())
                .borrowers()
                .values()
                .forEach(borrower -> companies
                        .addObject()
                        .put("company_id", borrower.company().value())
                        .put("exposure", borrower.exposure()));
        return reply;
    }

    private ObjectNode withCodes(DeskRequest desk) {
        boolean caughtUp = new ApiReplies(readModel).caughtUp();
        Portfolio portfolio = requireNonNull(desk.portfolio());
        PortfolioExposure exposure = desk.desk().exposureOf(portfolio, readModel.age());
        ObjectNode reply = head(portfolio, exposure).put("caught_up", caughtUp);
        exposure.notOnFile().codes().forEach(reply.putArray("not_on_file")::add);
        exposure.failingCheckDigit().codes().forEach(reply.putArray("bad_check_digit")::add);
        return reply;
    }

    private static ObjectNode head(Portfolio portfolio, PortfolioExposure all) {
        ObjectNode summary = object().set("total", sums(all));
        for (Standing standing : Standing.values()) {
            summary.withObjectProperty("by_standing").set(standing.name(), sums(all.of(standing)));
        }
        summary.set("not_on_file", sums(all.notOnFile()));
        summary.set("no_recent_report", sums(all.withoutRecentReport()));
        summary.set("no_chance", sums(all.withoutChance()));
        summary.put("no_exposure", all.withoutExposure().companies());
        return object().put("name", portfolio.name().value())
                .put("saved_by", portfolio.savedBy().name())
                .put("saved_at", portfolio.savedAt().toString())
                .set("summary", summary);
    }

    private static ObjectNode sums(PortfolioExposure part) {
        return object().put("companies", part.companies())
                .put("exposure", part.exposure())
                .put("weighted_exposure", part.weighted());
    }
}
