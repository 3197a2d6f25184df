package org.solvencywatch.cli.command;

import java.nio.file.Path;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.Terminal;

/** Tells the user why a case or a plan file, or a part of one, is refused. */
record YamlRefusalLogger(Path file, Language language, Terminal terminal) {
    /** The file is no YAML at all. Such causes are in English only. */
    void log(UnreadableException unreadable) {
        terminal.log(SafeText.oneLine(file + ": refused: " + unreadable.getMessage()));
    }

    /** Line 0 is the file as a whole. */
    void log(int line, Text cause) {
        Text place = line == 0 ? Text.NONE : Text.of(" line {}", ", рядок {}", line);
        terminal.log(SafeText.oneLine(Text.of("{}{}: refused: {}", "{}{}: відхилено: {}", file, place, cause)
                .in(language)));
    }
}
