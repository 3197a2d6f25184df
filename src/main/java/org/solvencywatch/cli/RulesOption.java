package org.solvencywatch.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.rules.Rules;
import picocli.CommandLine.Option;

/** The flag that names a rules file. */
final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "A file of thresholds to use in place of the built-in ones.")
    @Nullable
    Path file;

    Rules load() {
        try {
            return file == null ? Catalogue.DEFAULTS : Catalogue.rules(PropertiesFile.read(file));
        } catch (IllegalArgumentException e) {
            throw new WrongCall(file + ": " + e.getMessage());
        }
    }
}
