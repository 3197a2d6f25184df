package org.solvencywatch.web.shared;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.DecimalMark;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.TableOption;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;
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
        UploadReceiver receiver = new UploadReceiver(
                megabytes,
                naming == OptionNaming.FORM_FIELDS
                        ? Text.of("Send it in parts.", "Надішліть файли частинами.")
                        : Text.of(
                                "Send it in parts, or with 'solvency ingest'.",
                                "Надішліть частинами або командою «solvency ingest»."));
        List<UploadReceiver.Upload> files = receiver.filesOf(request);
        if (files.isEmpty()) {
            throw new HttpException(400, "The form holds no file.", "У формі немає файлу.");
        }
        RequestParams options = request.isMultipartFormData() ? query.and(request.formParamMap(), OPTIONS) : query;
        return publish(files, receiver, readOptions(options, naming));
    }

    public static ReadOptions readOptions(RequestParams params, OptionNaming naming) {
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

    private UploadReceipt publish(List<UploadReceiver.Upload> files, UploadReceiver receiver, ReadOptions options)
            throws IOException {
        FilingPublisher.Batch batch = publisher().newBatch();
        UploadReceipt receipt = new UploadReceipt(batch::send, clock);
        long unpacked = 0;
        Path copy = Files.createTempFile("solvency-upload-", null);
        try {
            for (UploadReceiver.Upload file : files) {
                receiver.save(file, copy);
                unpacked += FilingFileWalker.read(
                        file.name(), copy, Math.max(0, UNPACKED_TIMES * limit() - unpacked), options, receipt);
            }
        } finally {
            Files.deleteIfExists(copy);
        }
        batch.flush();
        return receipt;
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
