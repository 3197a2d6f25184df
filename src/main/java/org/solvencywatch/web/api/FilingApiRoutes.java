package org.solvencywatch.web.api;

import static java.util.Objects.requireNonNullElse;
import static org.solvencywatch.web.api.ApiReplies.ROOT;
import static org.solvencywatch.web.api.ApiReplies.object;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.desk.JsonBodies;
import org.solvencywatch.web.filings.FilingSender;
import org.solvencywatch.web.filings.ReportWithdrawer;
import org.solvencywatch.web.filings.VersionsOnFile;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.JsonResponses;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.shared.UploadedFiles;
import org.solvencywatch.web.upload.HeldUpload;
import org.solvencywatch.web.upload.HeldUploadStore;

/** The API's routes that send and withdraw filings. */
public record FilingApiRoutes(
        ReadModel readModel,
        FilingSender sender,
        HeldUploadStore held,
        ReportWithdrawer withdrawer,
        int megabytes,
        Clock clock) {
    private static final String DRY_RUN = "dry_run";
    private static final List<String> PARAMS =
            Stream.concat(UploadedFiles.OPTIONS.stream(), Stream.of(DRY_RUN)).toList();

    public void addTo(RoutesConfig routes) {
        routes.post(ROOT + "filings", this::file);
        routes.post(ROOT + "withdrawals", this::withdraw);
    }

    private void file(Context request) throws IOException {
        UploadedFiles files =
                UploadedFiles.of(request, RequestParams.ofQuery(request).only(PARAMS), OptionNaming.FLAGS, megabytes);
        if (isDryRun(request)) {
            preview(request, files);
        } else {
            publish(request, files);
        }
    }

    /** A bare {@code dry_run} counts, and so does a form's field: to overlook either would publish. */
    private static boolean isDryRun(Context request) {
        return Stream.concat(
                        request.queryParams(DRY_RUN).stream(),
                        request.isMultipartFormData() ? request.formParams(DRY_RUN).stream() : Stream.empty())
                .anyMatch(value -> value.isEmpty() || RequestParams.oneOf(DRY_RUN, value, List.of(true, false)));
    }

    private void publish(Context request, UploadedFiles files) throws IOException {
        FilingSender.Batch batch = sender.newBatch();
        VersionsOnFile versions =
                new VersionsOnFile(readModel.companies(), readModel.deskStore().state(), clock.instant());
        UploadReceipt receipt = new UploadReceipt(
                filing -> {
                    batch.send(filing.checked().company(), filing.raw());
                    return versions.lossToWithdrawal(filing.checked());
                },
                clock);
        files.readInto(receipt);
        batch.flush();
        if (receipt.published() > 0) {
            JsonResponses.json(request.status(receipt.status()), receipt.toJson());
        } else {
            refuse(request, receipt);
        }
    }

    private void preview(Context request, UploadedFiles files) throws IOException {
        boolean caughtUp = new ApiReplies(readModel).caughtUp();
        try (HeldUpload upload = held.dryRun(files)) {
            if (upload.reading().published() > 0) {
                JsonResponses.json(
                        request,
                        upload.preview(new ResultPage.PageRequest(1, UploadReceipt.LISTED))
                                .orElseThrow()
                                .toJson()
                                .put("caught_up", caughtUp));
            } else {
                refuse(request, upload.reading());
            }
        }
    }

    private static void refuse(Context request, UploadReceipt receipt) {
        Text cause = receipt.remarks().stream()
                .min(Comparator.comparing(UploadReceipt.Remark::kind))
                .map(first -> Text.plain("{}: {}", first.place(), first.message()))
                .orElse(Text.of("it holds no filing", "звітів не знайдено"));
        JsonResponses.problem(
                request,
                new HttpException(receipt.status(), "Nothing was published; {}.", "Нічого не надіслано; {}.", cause)
                        .toJson()
                        .setAll(receipt.toJson()));
    }

    private void withdraw(Context request) throws IOException {
        RequestParams params = RequestParams.ofQuery(request).only(List.of());
        JsonNode body = JsonBodies.object(
                new ByteArrayInputStream(request.bodyAsBytes()), List.of("company_id", "period", "reason"));
        CompanyId company = RequestParams.company(text(body, "company_id"), 400);
        Period period = params.with("period", text(body, "period")).requiredPeriod();
        ReportWithdrawer.Outcome outcome = withdrawer
                .withdraw(DeskRequest.of(readModel, request, params), company, period, text(body, "reason"))
                .orElseThrow(() -> CompanyLookup.noReport(readModel, company, period));
        JsonResponses.json(
                request,
                object().put("company_id", company.value())
                        .put("period", period.toString())
                        .put("revision", outcome.version().revision())
                        .put("filed_at", Objects.toString(outcome.version().filedAt(), null))
                        .put("confirmed", outcome.confirmed()));
    }

    private static String text(JsonNode body, String field) {
        return requireNonNullElse(JsonBodies.text(body, field), "");
    }
}
