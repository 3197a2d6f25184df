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
import org.solvencywatch.files.FilingFiles;
import org.solvencywatch.files.MeteredInput;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.wire.FilingPublisher;
import org.solvencywatch.wire.Unavailable;

/** Takes files from a request to Kafka, with the readers and the checks that {@code ingest} uses. */
public final class Uploads implements AutoCloseable {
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
    Receipt take(Context request) throws IOException {
        if (request.req().getContentLengthLong() > limit()) {
            throw tooLarge();
        }
        if (request.isMultipartFormData()) {
            List<UploadedFile> files = parts(request);
            return publish((unpacked, receipt) -> {
                for (UploadedFile file : files) {
                    try (InputStream in = file.content()) {
                        FilingFiles.read(
                                Excerpt.oneLine(Excerpt.cut(file.filename(), NAME_LENGTH)), in, unpacked, receipt);
                    }
                }
            });
        }
        Path body = Files.createTempFile("solvency-upload-", null);
        try {
            try (OutputStream out = Files.newOutputStream(body)) {
                AtomicLong received = new AtomicLong();
                new MeteredInput(request.bodyInputStream(), bytes -> {
                            if (received.addAndGet(bytes) > limit()) {
                                throw tooLarge();
                            }
                        })
                        .transferTo(out);
            }
            return publish((unpacked, receipt) -> {
                try (InputStream in = Files.newInputStream(body)) {
                    FilingFiles.read("the body", in, unpacked, receipt);
                }
            });
        } finally {
            Files.deleteIfExists(body);
        }
    }

    private interface Reading {
        void into(MeteredInput.Meter unpacked, Receipt receipt) throws IOException;
    }

    private Receipt publish(Reading reading) throws IOException {
        FilingPublisher.Shipment shipment = publisher().shipment();
        Receipt receipt = new Receipt(shipment::send);
        AtomicLong unpacked = new AtomicLong();
        reading.into(
                bytes -> {
                    if (unpacked.addAndGet(bytes) > UNPACKED_TIMES * limit()) {
                        throw new IOException("the upload unpacks to more than " + UNPACKED_TIMES * megabytes + " MB");
                    }
                },
                receipt);
        shipment.flush();
        return receipt;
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
