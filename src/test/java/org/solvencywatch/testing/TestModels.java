package org.solvencywatch.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.backtest.fit.XgboostLibrary;

/** A priority model file of each released format. The files under {@code golden/priority} are never changed. */
public final class TestModels {
    public static final String FORMAT_1_TEXT = golden("1.properties");
    public static final String FORMAT_2_TEXT = golden("2.model");
    public static final PriorityModel FORMAT_1 = format1();
    public static final PriorityModel FORMAT_2 = ModelFileReader.read(FORMAT_2_TEXT);

    private TestModels() {}

    /** Skips a test on a machine that cannot fit trees. CI installs what that takes, so there the test fails instead. */
    public static void assumeTreesCanBeFitted() {
        assumeTrue(
                XgboostLibrary.loadFailure() == null || Boolean.getBoolean("interop"), XgboostLibrary.WHAT_TO_INSTALL);
    }

    private static String golden(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/golden/priority", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PriorityModel format1() {
        Properties file = new Properties();
        try {
            file.load(new StringReader(FORMAT_1_TEXT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> keys = new HashMap<>();
        file.stringPropertyNames().forEach(key -> keys.put(key, file.getProperty(key)));
        return ModelFileReader.readProperties(keys, FORMAT_1_TEXT);
    }
}
