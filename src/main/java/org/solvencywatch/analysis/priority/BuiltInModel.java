package org.solvencywatch.analysis.priority;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.stream.Collectors;
import org.solvencywatch.analysis.rules.Coefficients;

/** The model that ships inside the jar. */
public final class BuiltInModel {
    public static final Coefficients COEFFICIENTS = load();

    private BuiltInModel() {}

    private static Coefficients load() {
        Properties file = new Properties();
        try (InputStream in = requireNonNull(BuiltInModel.class.getResourceAsStream("/priority.properties"))) {
            file.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ModelFile.read(
                file.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, file::getProperty)));
    }
}
