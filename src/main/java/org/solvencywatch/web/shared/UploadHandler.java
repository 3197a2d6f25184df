package org.solvencywatch.web.shared;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.DecimalMark;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.TableOption;
import org.solvencywatch.files.io.InputStreams;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.FilingPublisher;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** Publishes a request's files to Kafka, with the same readers and validation as {@code ingest}. */
public final class UploadHandler implements AutoCloseable {
    /** The flags of {@code ingest} that a query or a form can give. */
    public static final List<String> OPTIONS =
            Stream.of(TableOption.values()).map(TableOption::key).toList();

    /** How many times the upload limit its archives may unpack to. Filings compress about tenfold. */
    private static final int UNPACKED_TIMES = 20;

    private static final int NAME_LENGTH = 200;

    private final KafkaCluster cluster;
    private final RegistryClient registry;
    private final Clock clock;
    private final int megabytes;
    private @Nullable FilingPublisher publisher;

    /** It connects at the first upload, so that the console can start while Kafka is away. */
    public UploadHandler(KafkaCluster cluster, RegistryClient registry, int megabytes, Clock clock) {
        this.cluster = cluster;
        this.registry = registry;
        this.clock = clock;
        this.megabytes = megabytes;
    }

    public long limit() {
        return (long) megabytes << 20;
    }

    public int megabytes() {
        return megabytes;
    }

    /** Returns once Kafka has acknowledged every filing. A request over the limit publishes nothing. */
    public UploadReceipt take(Context request, RequestParams query) throws IOException {
        return take(request, query, OptionNaming.FLAGS);
    }

    /** As {@link #take}, with messages that name the form's fields, and no flag or command. */
    public UploadReceipt takeFromPage(Context request, RequestParams query) throws IOException {
        return take(request, query, OptionNaming.FORM_FIELDS);
    }

    private UploadReceipt take(Context request, RequestParams query, OptionNaming naming) throws IOException {
        if (request.req().getContentLengthLong() > limit()) {
            throw tooLarge(naming);
        }
        if (!request.isMultipartFormData()) {
            return publish(
                    List.of(new Upload(Text.of("the body", "тіло запиту"), request::bodyInputStream)),
                    readOptions(query, naming));
        }
        List<Upload> files = parts(request, naming).stream()
                .map(file -> new Upload(
                        PlaceText.file(SafeText.oneLine(SafeText.cut(file.filename(), NAME_LENGTH))), file::content))
                .toList();
        return publish(files, readOptions(query.and(request.formParamMap(), OPTIONS), naming));
    }

    private record Upload(Text name, Supplier<InputStream> content) {}

    private static ReadOptions readOptions(RequestParams params, OptionNaming naming) {
        try {
            return ReadOptions.of(
                    params.company(),
                    params.optional("period"),
                    params.optional("unit"),
                    params.choice("decimal", List.of(DecimalMark.values())),
                    naming);
        } catch (UnreadableException e) {
            throw new HttpException(400, "An option is wrong: {}.", "Хибний параметр: {}.", e.text());
        }
    }

    private UploadReceipt publish(List<Upload> files, ReadOptions options) throws IOException {
        FilingPublisher.Batch batch = publisher().newBatch();
        UploadReceipt receipt = new UploadReceipt(batch::send, clock);
        long unpacked = 0;
        // The readers go through a table more than once, so each file is put on disk.
        Path copy = Files.createTempFile("solvency-upload-", null);
        try {
            for (Upload file : files) {
                save(file, copy, options.naming());
                unpacked += FilingFileWalker.read(
                        file.name(), copy, Math.max(0, UNPACKED_TIMES * limit() - unpacked), options, receipt);
            }
        } finally {
            Files.deleteIfExists(copy);
        }
        batch.flush();
        return receipt;
    }

    private void save(Upload file, Path copy, OptionNaming naming) throws IOException {
        AtomicLong received = new AtomicLong();
        try (InputStream in = InputStreams.counted(file.content().get(), bytes -> {
                    if (received.addAndGet(bytes) > limit()) {
                        throw tooLarge(naming);
                    }
                });
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
    }

    private List<UploadedFile> parts(Context request, OptionNaming naming) {
        List<UploadedFile> files;
        try {
            files = request.uploadedFiles().stream()
                    .filter(file -> !file.filename().isEmpty() || file.size() > 0)
                    .toList();
        } catch (Exception e) {
            // Javalin is Kotlin, and lets the servlet's checked exceptions through undeclared.
            String cause = UnavailableException.rootCause(e);
            throw cause.contains("max length exceeded")
                    ? tooLarge(naming)
                    : new HttpException(
                            400,
                            "The form cannot be read: {}.",
                            "Форму неможливо прочитати: {}.",
                            Text.of(cause, "запит пошкоджений або має забагато частин"));
        }
        if (files.isEmpty()) {
            throw new HttpException(400, "The form holds no file.", "У формі немає файлу.");
        }
        return files;
    }

    private HttpException tooLarge(OptionNaming naming) {
        if (naming == OptionNaming.FORM_FIELDS) {
            return new HttpException(
                    413,
                    "An upload can be up to {} MB. Send it in parts.",
                    "За один раз можна надіслати до {} МБ. Надішліть файли частинами.",
                    megabytes);
        }
        return new HttpException(
                413,
                "An upload can be up to {} MB. Send it in parts, or with 'solvency ingest'.",
                "За один раз можна надіслати до {} МБ. Надішліть частинами або командою «solvency ingest».",
                megabytes);
    }

    private synchronized FilingPublisher publisher() {
        if (publisher == null) {
            publisher = new FilingPublisher(cluster, registry);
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
