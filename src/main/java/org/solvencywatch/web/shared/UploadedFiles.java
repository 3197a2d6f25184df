package org.solvencywatch.web.shared;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.DecimalMark;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.TableOption;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** The files of a request that sends filings. They are read by the same readers as those of {@code ingest}. */
public record UploadedFiles(UploadReceiver receiver, List<UploadReceiver.Upload> files, ReadOptions options) {
    /** The flags of {@code ingest} that a query or a form can give. */
    public static final List<String> OPTIONS =
            Stream.of(TableOption.values()).map(TableOption::key).toList();

    /** How many times the upload limit its archives may unpack to. Filings compress about tenfold. */
    private static final int UNPACKED_TIMES = 20;

    /** With {@link OptionNaming#FORM_FIELDS}, messages name the form's fields, and no flag or command. */
    public static UploadedFiles of(Context request, RequestParams query, OptionNaming naming, int megabytes) {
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
        return new UploadedFiles(receiver, files, readOptions(options, naming));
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

    /** A request over the limit gives the sink nothing. */
    public void readInto(FilingSink sink) throws IOException {
        long unpackedLeft = UNPACKED_TIMES * ((long) receiver.megabytes() << 20);
        Path copy = Files.createTempFile("solvency-upload-", null);
        try {
            for (UploadReceiver.Upload file : files) {
                receiver.save(file, copy);
                unpackedLeft -= FilingFileWalker.read(file.name(), copy, Math.max(0, unpackedLeft), options, sink);
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
