package org.solvencywatch.report.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.i18n.Text;

/** The names of KVED's sections and of the forms' lines, in both languages. */
public final class OfficialNames {
    private static final Map<String, Text> NAMES = read();

    /** The KVED sections, and that of companies whose activity is not known. */
    public static final List<String> SECTIONS =
            NAMES.keySet().stream().filter(key -> key.matches("[A-Z]+")).toList();

    private OfficialNames() {}

    public static Text section(String section) {
        Text name = NAMES.getOrDefault(section, Text.NONE);
        return section.equals(Kved.NO_SECTION) ? name : Text.plain("{} · {}", section, name);
    }

    /** Empty if the line has no name here. */
    public static Text line(String code) {
        return NAMES.getOrDefault(code, Text.NONE);
    }

    private static Map<String, Text> read() {
        Map<String, Text> names = new LinkedHashMap<>();
        try (InputStream in = requireNonNull(OfficialNames.class.getResourceAsStream("/report/names.txt"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\\|", -1))
                    .forEach(cells -> names.put(cells[0], Text.of(cells[1], cells[2])));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }
}
