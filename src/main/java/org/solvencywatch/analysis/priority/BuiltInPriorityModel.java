package org.solvencywatch.analysis.priority;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.stream.Collectors;
import org.solvencywatch.analysis.rules.PriorityWeights;

/** Loads the priority model that ships inside the jar. */
public final class BuiltInPriorityModel {
    public static final PriorityWeights COEFFICIENTS = load();

    private BuiltInPriorityModel() {}

    private static PriorityWeights load() {
        Properties file = new Properties();
        try (InputStream in = requireNonNull(BuiltInPriorityModel.class.getResourceAsStream("/priority.properties"))) {
            file.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return PriorityModelFile.read(
                file.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, file::getProperty)));
    }
}
