package org.solvencywatch.web.shared;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.solvencywatch.files.io.InputStreams;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.UnavailableException;

/**
 * Takes the files of a request, up to a size.
 *
 * @param advice what to do with an upload that is too large
 */
public record UploadReceiver(int megabytes, Text advice) {
    private static final int NAME_LENGTH = 200;

    /** A file of a form, or the request's body. */
    public record Upload(Text name, Supplier<InputStream> content) {}

    /** The files of a multipart form, which can be none; else the body. */
    public List<Upload> filesOf(Context request) {
        if (request.req().getContentLengthLong() > bytes()) {
            throw tooLarge();
        }
        if (!request.isMultipartFormData()) {
            return List.of(new Upload(Text.of("the body", "тіло запиту"), request::bodyInputStream));
        }
        try {
            return request.uploadedFiles().stream()
                    .filter(file -> !file.filename().isEmpty() || file.size() > 0)
                    .map(file -> new Upload(
                            PlaceText.file(SafeText.oneLine(SafeText.cut(file.filename(), NAME_LENGTH))),
                            file::content))
                    .toList();
        } catch (Exception e) {
            // Javalin is Kotlin, and lets the servlet's checked exceptions through undeclared.
            String cause = UnavailableException.rootCause(e);
            throw cause.contains("max length exceeded")
                    ? tooLarge()
                    : new HttpException(
                            400,
                            "The form cannot be read: {}.",
                            "Форму неможливо прочитати: {}.",
                            Text.of(cause, "запит пошкоджений або має забагато частин"));
        }
    }

    /** The readers go through a table more than once, so a file is put on disk. */
    public void save(Upload file, Path copy) throws IOException {
        AtomicLong received = new AtomicLong();
        try (InputStream in = InputStreams.counted(file.content().get(), bytes -> {
                    if (received.addAndGet(bytes) > bytes()) {
                        throw tooLarge();
                    }
                });
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
    }

    private long bytes() {
        return (long) megabytes << 20;
    }

    private HttpException tooLarge() {
        return new HttpException(
                413, "An upload can be up to {} MB. {}", "За один раз можна надіслати до {} МБ. {}", megabytes, advice);
    }
}
