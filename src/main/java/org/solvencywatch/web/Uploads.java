package org.solvencywatch.web;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.DecimalMark;
import org.solvencywatch.files.FilingFiles;
import org.solvencywatch.files.Hints;
import org.solvencywatch.files.MeteredInput;
import org.solvencywatch.files.Unreadable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.wire.FilingPublisher;
import org.solvencywatch.wire.Unavailable;

/** Takes files from a request to Kafka, with the readers and the checks that {@code ingest} uses. */
public final class Uploads implements AutoCloseable {
    /** The flags of {@code ingest} that a query or a form can give. */
    static final List<String> OPTIONS = List.of("company", "period", "unit", "decimal");

    /** Filings pack about tenfold. */
    private static final int UNPACKED_TIMES = 20;

    private static final int NAME_LENGTH = 200;

    private final Supplier<FilingPublisher> connect;
    private final int megabytes;
    private @Nullable FilingPublisher publisher;

    /** It connects at the first upload, so that the console can start while Kafka is away. */
    public Uploads(Supplier<FilingPublisher> connect, int megabytes) {
        this.connect = connect;
        this.megabytes = megabytes;
    }

    long limit() {
        return (long) megabytes << 20;
    }

    int megabytes() {
        return megabytes;
    }

    /** Returns once Kafka has acknowledged every filing. A request over the limit publishes nothing. */
    Receipt take(Context request, Params query) throws IOException {
        if (request.req().getContentLengthLong() > limit()) {
            throw tooLarge();
        }
        if (!request.isMultipartFormData()) {
            return publish(List.of(new Upload("the body", request::bodyInputStream)), hints(query));
        }
        List<Upload> files = parts(request).stream()
                .map(file -> new Upload(Excerpt.oneLine(Excerpt.cut(file.filename(), NAME_LENGTH)), file::content))
                .toList();
        return publish(files, hints(query.and(request.formParamMap(), OPTIONS)));
    }

    private record Upload(String name, Supplier<InputStream> content) {}

    private static Hints hints(Params params) {
        try {
            return Hints.of(
                    params.company(),
                    params.optional("period"),
                    params.optional("unit"),
                    params.choice("decimal", List.of(DecimalMark.values())));
        } catch (Unreadable e) {
            throw new Problem(400, "An option is wrong: {}.", "Хибний параметр: {}.", e.getMessage());
        }
    }

    private Receipt publish(List<Upload> files, Hints hints) throws IOException {
        FilingPublisher.Shipment shipment = publisher().shipment();
        Receipt receipt = new Receipt(shipment::send);
        long unpacked = 0;
        // The readers go through a table more than once, so each file is put on disk.
        Path copy = Files.createTempFile("solvency-upload-", null);
        try {
            for (Upload file : files) {
                save(file, copy);
                unpacked += FilingFiles.read(
                        file.name(), copy, Math.max(0, UNPACKED_TIMES * limit() - unpacked), hints, receipt);
            }
        } finally {
            Files.deleteIfExists(copy);
        }
        shipment.flush();
        return receipt;
    }

    private void save(Upload file, Path copy) throws IOException {
        AtomicLong received = new AtomicLong();
        try (InputStream in = new MeteredInput(file.content().get(), bytes -> {
                    if (received.addAndGet(bytes) > limit()) {
                        throw tooLarge();
                    }
                });
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
    }

    private List<UploadedFile> parts(Context request) {
        List<UploadedFile> files;
        try {
            files = request.uploadedFiles().stream()
                    .filter(file -> !file.filename().isEmpty() || file.size() > 0)
                    .toList();
        } catch (Exception e) {
            // Javalin is Kotlin, and lets the servlet's checked exceptions through undeclared.
            String cause = Unavailable.rootCause(e);
            throw cause.contains("max length exceeded")
                    ? tooLarge()
                    : new Problem(400, "The form cannot be read: {}.", "Форму неможливо прочитати: {}.", cause);
        }
        if (files.isEmpty()) {
            throw new Problem(400, "The form holds no file.", "У формі немає файлу.");
        }
        return files;
    }

    private Problem tooLarge() {
        return new Problem(
                413,
                "An upload can be up to {} MB. Send it in parts, or with 'solvency ingest'.",
                "За один раз можна надіслати до {} МБ. Надішліть частинами або командою «solvency ingest».",
                megabytes);
    }

    private synchronized FilingPublisher publisher() {
        if (publisher == null) {
            publisher = connect.get();
        }
        return publisher;
    }

    @Override
    public synchronized void close() {
        if (publisher != null) {
            publisher.close();
        }
    }
}
