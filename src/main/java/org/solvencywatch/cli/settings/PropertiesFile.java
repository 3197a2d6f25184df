package org.solvencywatch.cli.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads a settings or rules file: Java's properties syntax, in UTF-8. */
public final class PropertiesFile {
    private PropertiesFile() {}

    /** A value as it must be written to be read back. */
    public static String escaped(String value) {
        return value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    }

    public static Map<String, String> read(Path file) {
        try {
            return parse(file, Files.readString(file).replaceFirst("^\uFEFF", ""));
        } catch (NoSuchFileException e) {
            throw new UsageException(file + ": no such file");
        } catch (CharacterCodingException e) {
            throw new UsageException(file + ": the file is not in UTF-8");
        } catch (IOException e) {
            throw new UsageException(file + ": cannot be read: " + e.getMessage());
        }
    }

    public static Map<String, String> parse(Path file, String text) {
        Map<String, String> values = new LinkedHashMap<>();
        Properties collector = new Properties() {
            @Override
            public synchronized @Nullable Object put(Object key, Object value) {
                if (values.put(key.toString(), value.toString().strip()) != null) {
                    throw new UsageException(file + ": " + key + ": the key comes twice");
                }
                return null;
            }
        };
        try {
            collector.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException(file + ": cannot be read: " + e.getMessage());
        }
        return values;
    }
}
