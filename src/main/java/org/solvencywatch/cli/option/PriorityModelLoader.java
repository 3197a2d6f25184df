package org.solvencywatch.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.solvencywatch.analysis.priority.file.ModelFileException;
import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.cli.settings.PropertiesFile;
import org.solvencywatch.cli.settings.UsageException;

/** Loads a priority model file of either format. A fault throws a {@link UsageException} that names the file. */
final class PriorityModelLoader {
    /** Well above the size of a file with the most nodes allowed, so that a huge one is refused unread. */
    private static final int MAX_MEBIBYTES = 4;

    private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

    private PriorityModelLoader() {}

    static PriorityModel load(Path file) {
        String text = text(file);
        try {
            return ModelFileReader.isProperties(text)
                    ? ModelFileReader.readProperties(PropertiesFile.parse(file, text), text)
                    : ModelFileReader.read(text);
        } catch (ModelFileException e) {
            throw new UsageException(file + ": " + e.getMessage());
        }
    }

    private static String text(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new UsageException(file + ": no such file");
        } catch (IOException e) {
            throw new UsageException(file + ": cannot be read: " + e.getMessage());
        }
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean isUtf8 = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (bytes.length > MAX_BYTES || !isUtf8) {
            throw new UsageException(file + ": line " + (text + " ").lines().count() + ": "
                    + (bytes.length > MAX_BYTES
                            ? "the file goes on past " + MAX_MEBIBYTES + " MiB, and no model may be that large"
                            : "the file is not in UTF-8"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
