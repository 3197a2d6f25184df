package org.solvencywatch.analysis.priority.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.solvencywatch.analysis.scoring.PriorityModel;

/** Loads the priority model that ships inside the jar. */
public final class BuiltInPriorityModel {
    public static final PriorityModel MODEL = load();

    private BuiltInPriorityModel() {}

    private static PriorityModel load() {
        try (InputStream in = requireNonNull(BuiltInPriorityModel.class.getResourceAsStream("/priority.model"))) {
            return ModelFileReader.read(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
