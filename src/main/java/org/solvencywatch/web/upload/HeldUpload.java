package org.solvencywatch.web.upload;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.filings.FilingSender;
import org.solvencywatch.web.filings.VersionsOnFile;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.shared.UploadedFiles;

/** An upload that has been read and not yet published. Its filings are on disk, and only their index in memory. Thread-safe. */
public final class HeldUpload implements AutoCloseable {
    /** Publishing waits to see that an upload of up to this many reports took effect. */
    private static final int VERIFIED = 50;

    private final ReadModel readModel;
    private final Clock clock;
    private final CompanyUpload.Versioning versioning;
    private final FilingSpool spool;
    private final UploadReceipt reading;
    private final List<HeldReport> reports = new ArrayList<>();
    private volatile @Nullable UploadReceipt receipt;
    private int edition;
    private boolean closed;

    private HeldUpload(
            ReadModel readModel,
            Clock clock,
            CompanyUpload.Versioning versioning,
            FilingSpool spool,
            UploadReceipt reading) {
        this.readModel = readModel;
        this.clock = clock;
        this.versioning = versioning;
        this.spool = spool;
        this.reading = reading;
    }

    static HeldUpload read(
            UploadedFiles files,
            ReadModel readModel,
            CompanyUpload.Versioning versioning,
            SpoolBudget budget,
            Clock clock)
            throws IOException {
        FilingSpool spool = new FilingSpool(budget);
        Map<Map.Entry<CompanyId, Period>, HeldReport> found = new LinkedHashMap<>();
        HeldUpload upload = new HeldUpload(
                readModel,
                clock,
                versioning,
                spool,
                new UploadReceipt(
                        filing -> {
                            found.computeIfAbsent(
                                            Map.entry(
                                                    filing.checked().company(),
                                                    filing.checked().period()),
                                            key -> new HeldReport(key.getKey(), key.getValue()))
                                    .add(spool.add(filing));
                            return Optional.empty();
                        },
                        clock));
        try {
            files.readInto(upload.reading);
            upload.reports.addAll(found.values());
            found.clear();
            upload.check(company -> true, (report, effect) -> {});
            return upload;
        } catch (IOException | RuntimeException | Error e) {
            spool.close();
            throw e;
        }
    }

    /** Its count of published filings is of those that were read. */
    public UploadReceipt reading() {
        return reading;
    }

    /** Null until it is published. */
    public @Nullable UploadReceipt receipt() {
        return receipt;
    }

    /** Empty once it is published. The page's reports are checked anew, against what is on file now. */
    public synchronized Optional<UploadPreview> preview(ResultPage.PageRequest window) {
        if (receipt != null) {
            return Optional.empty();
        }
        requireOpen();
        ResultPage<HeldReport> page = ResultPage.within(
                reports.stream()
                        .sorted(Comparator.comparing((HeldReport report) -> !report.isCorrected())
                                .thenComparingInt(HeldReport::gravestWarning))
                        .toList(),
                window);
        Set<Integer> ids = Set.copyOf(page.map(HeldReport::id).items());
        Map<Integer, ReportPreview> previews = new HashMap<>();
        check(Set.copyOf(page.map(HeldReport::company).items())::contains, (report, effect) -> {
            if (ids.contains(report.held().id())) {
                previews.put(report.held().id(), ReportPreview.of(report, effect));
            }
        });
        Map<PreviewWarning.Code, Long> warned = new EnumMap<>(PreviewWarning.Code.class);
        for (PreviewWarning.Code code : PreviewWarning.Code.values()) {
            warned.put(code, reports.stream().filter(report -> report.has(code)).count());
        }
        warned.values().removeIf(count -> count == 0);
        return Optional.of(new UploadPreview(
                edition,
                reading,
                reports.stream().map(HeldReport::company).distinct().count(),
                reports.stream().filter(report -> report.correction().omitted()).count(),
                warned,
                page.map(report -> requireNonNull(previews.get(report.id())))));
    }

    /**
     * Applies all of the corrections or none, and returns whether any changed something.
     *
     * @param seen the edition that the user's page showed
     * @param corrections by the report's id
     */
    public synchronized boolean correct(int seen, Map<Integer, ReportCorrection> corrections) {
        if (receipt != null) {
            return false;
        }
        requireOpen();
        Map<HeldReport, ReportCorrection> changes = new HashMap<>();
        for (HeldReport report : reports) {
            ReportCorrection given = corrections.get(report.id());
            if (given != null && !given.equals(report.correction())) {
                requireEdition(seen);
                requireValid(report, given);
                changes.put(report, given);
            }
        }
        if (changes.isEmpty()) {
            return false;
        }
        Set<CompanyId> touched = new HashSet<>();
        changes.forEach((report, given) -> {
            touched.addAll(List.of(report.company(), given.company()));
            report.correct(given);
        });
        edition++;
        check(touched::contains, (report, effect) -> {});
        return true;
    }

    private void requireValid(HeldReport report, ReportCorrection given) {
        try {
            ReportContent.of(report, given, spool, readModel.now());
        } catch (BadRecordException e) {
            throw new HttpException(
                    400, "That correction is not possible: {}.", "Таке виправлення неможливе: {}.", e.text());
        }
    }

    /** Does nothing the second time. After a failure it can be called again: a repeated filing changes nothing. */
    public synchronized void publish(int seen, FilingSender sender) {
        if (receipt != null) {
            return;
        }
        requireOpen();
        requireEdition(seen);
        if (reports.stream().allMatch(report -> report.correction().omitted())) {
            throw new HttpException(
                    400,
                    "Every report is left out, so there is nothing to publish.",
                    "Усі звіти вилучено, тому публікувати нічого.");
        }
        FilingSender.Batch batch = sender.newBatch();
        UploadReceipt sent = new UploadReceipt(
                filing -> {
                    batch.send(filing.checked().company(), filing.raw());
                    return Optional.empty();
                },
                clock);
        sent.addRemarksOf(reading);
        List<CompanyUpload.PlannedReport> toVerify = new ArrayList<>();
        forEachCompany(any -> true, company -> {
            company.forEachFiling(sent::filing);
            if (reports.size() <= VERIFIED) {
                toVerify.addAll(company.reports());
            }
        });
        batch.flush();
        toVerify.removeIf(report -> report.held().correction().omitted());
        noteThoseNotInForce(toVerify, sender, sent);
        receipt = sent;
        close();
    }

    /** The preview cannot know of every version, such as a withdrawal that was sent as a filing. */
    private void noteThoseNotInForce(List<CompanyUpload.PlannedReport> sent, FilingSender sender, UploadReceipt notes) {
        Predicate<CompanyUpload.PlannedReport> inForce = report -> report.content()
                .isIn(readModel
                        .companies()
                        .reportsOf(report.held().company())
                        .get(report.held().correction().period()));
        if (sender.await(() -> sent.stream().allMatch(inForce)) == FilingSender.Effect.MISSING) {
            sent.stream()
                    .filter(inForce.negate())
                    .forEach(report -> notes.note(
                            report.content().places().get(0),
                            Text.of(
                                    "the report of {} for {} did not take effect, or not in full: a higher version, or a withdrawal that was sent as a filing, outranks it",
                                    "звіт підприємства {} за {} не набув чинності повністю або частково: перевагу має вища редакція або відкликання, надіслане як звіт",
                                    report.held().company(),
                                    report.held().correction().period())));
        }
    }

    /** Checks every report of these companies, and keeps the kinds of their warnings. */
    private void check(Predicate<CompanyId> which, BiConsumer<CompanyUpload.PlannedReport, UploadEffect> then) {
        forEachCompany(which, company -> {
            UploadEffect effect = company.effect(readModel.rules());
            for (CompanyUpload.PlannedReport report : company.reports()) {
                report.held().noteWarnings(PreviewChecks.of(report, effect));
                then.accept(report, effect);
            }
        });
    }

    /** Only a few companies' statements are in memory at a time. */
    private void forEachCompany(Predicate<CompanyId> which, Consumer<CompanyUpload> action) {
        VersionsOnFile versions = VersionsOnFile.of(readModel);
        Map<CompanyId, List<HeldReport>> byCompany = reports.stream()
                .filter(report -> which.test(report.company()))
                .collect(groupingBy(HeldReport::company, LinkedHashMap::new, Collectors.toList()));
        versions.forEach(
                List.copyOf(byCompany.keySet()),
                (company, onFile) -> action.accept(new CompanyUpload(
                        requireNonNull(byCompany.get(company)), spool, onFile, versioning, versions.now())));
    }

    private void requireEdition(int seen) {
        if (seen != edition) {
            throw new HttpException(
                    409,
                    "This upload was corrected after your page was shown, so nothing was done. Here it is as it stands.",
                    "Це завантаження виправлено після того, як сторінку було показано, тому нічого не зроблено. Ось його поточний стан.");
        }
    }

    private void requireOpen() {
        if (closed) {
            throw gone();
        }
    }

    static HttpException gone() {
        return new HttpException(
                404,
                "This upload is no longer held: it was discarded or has expired, or the service was restarted. If it was not published, upload the files again.",
                "Цього завантаження вже немає: його скасовано, строк минув або сервіс перезапущено. Якщо його не опубліковано, завантажте файли ще раз.");
    }

    /** Frees the filings. A receipt stays. */
    @Override
    public synchronized void close() {
        closed = true;
        reports.clear();
        spool.close();
    }
}
