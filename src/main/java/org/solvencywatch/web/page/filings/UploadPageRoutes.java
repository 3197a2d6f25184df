package org.solvencywatch.web.page.filings;

import static java.util.Objects.requireNonNull;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.filings.FilingSender;
import org.solvencywatch.web.page.LatestEvents;
import org.solvencywatch.web.page.PageContext;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.shared.UploadedFiles;
import org.solvencywatch.web.upload.HeldUpload;
import org.solvencywatch.web.upload.HeldUploadStore;

/** The console's routes that read an upload, show it, correct it, and then publish or discard it. */
public record UploadPageRoutes(
        ReadModel readModel, FilingSender sender, HeldUploadStore held, int megabytes, Language language) {
    private static final int REPORTS_ON_PAGE = 20;
    private static final String CORRECTED = "corrected";

    public void addTo(RoutesConfig routes) {
        routes.get("/upload", request -> showUploadPage(request, null));
        routes.post("/upload", this::hold);
        routes.get("/uploads/{id}", request -> show(request, find(request), noticeOf(request)));
        routes.post("/uploads/{id}", this::correctOrPublish);
        routes.post("/uploads/{id}/discard", this::discard);
    }

    private void hold(Context request) throws IOException {
        HeldUploadStore.StoredUpload stored = held.hold(
                actor(request),
                UploadedFiles.of(request, RequestParams.ofQuery(request), OptionNaming.FORM_FIELDS, megabytes));
        UploadReceipt reading = stored.upload().reading();
        if (reading.published() == 0) {
            held.discard(stored.owner(), stored.id());
            showUploadPage(request.status(reading.status()), reading);
        } else {
            request.redirect("/uploads/" + stored.id(), HttpStatus.SEE_OTHER);
        }
    }

    /** A form with a field changed publishes nothing, whichever button was pressed: its effect has not been seen. */
    private void correctOrPublish(Context request) {
        HeldUpload upload = find(request);
        RequestParams form = RequestParams.of(request);
        ConsoleUrl next = ConsoleUrl.of(pathOf(request));
        try {
            int edition = CorrectionForm.edition(form);
            if (upload.correct(edition, CorrectionForm.corrections(form))) {
                next = next.with(CORRECTED, 1);
            } else if (form.optional("publish") != null) {
                upload.publish(edition, sender);
            }
        } catch (HttpException e) {
            show(e.setStatusOf(request), upload, e.detail);
            return;
        }
        request.redirect(next.url(), HttpStatus.SEE_OTHER);
    }

    private void discard(Context request) {
        held.discard(actor(request), request.pathParam("id"));
        // What is still held had been published, which the visitor must learn.
        request.redirect(
                held.has(actor(request), request.pathParam("id")) ? pathOf(request) : "/upload", HttpStatus.SEE_OTHER);
    }

    private static @Nullable Text noticeOf(Context request) {
        return request.queryParam(CORRECTED) == null
                ? null
                : Text.of(
                        "Your corrections are applied, and the corrected reports are first. Nothing is published yet: check their effect, and then publish.",
                        "Виправлення внесено, виправлені звіти показано першими. Ще нічого не опубліковано: перевірте результат і опублікуйте.");
    }

    private void show(Context request, HeldUpload upload, @Nullable Text notice) {
        RequestParams params = RequestParams.ofQuery(request).without(CORRECTED);
        upload.preview(new ResultPage.PageRequest(params.pageRequest().page(), REPORTS_ON_PAGE))
                .ifPresentOrElse(
                        preview -> PageContext.of(request, pathOf(request), params, language, readModel)
                                .render(request, "filings/preview", new PreviewPage(pathOf(request), preview, notice)),
                        () -> showUploadPage(request, upload.receipt()));
    }

    private void showUploadPage(Context request, @Nullable UploadReceipt receipt) {
        PageContext context = PageContext.of(request, "/upload", RequestParams.ofQuery(request), language, readModel);
        context.render(
                request,
                "filings/upload",
                new UploadPage(megabytes, receipt, held.waitingFor(actor(request)), LatestEvents.of(context)));
    }

    private HeldUpload find(Context request) {
        return held.find(actor(request), request.pathParam("id"));
    }

    /** Only for an id that the store has, and so made. */
    private static String pathOf(Context request) {
        return "/uploads/" + request.pathParam("id");
    }

    private static Actor actor(Context request) {
        return requireNonNull(Caller.of(request)).actor();
    }
}
