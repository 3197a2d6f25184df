package org.solvencywatch.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.priority.ModelFile;
import org.solvencywatch.analysis.rules.Coefficients;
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

    /** The priority model that the file names, once it is loaded. */
    @Nullable
    Path model;

    Rules load() {
        if (file == null) {
            return Catalogue.DEFAULTS;
        }
        Map<String, String> overrides = PropertiesFile.read(file);
        String named = overrides.remove(ModelFile.RULE);
        try {
            // Beside the rules file, so that the two can be moved together.
            model = named == null || named.isEmpty() ? null : file.resolveSibling(named);
            return model == null ? Catalogue.rules(overrides) : Catalogue.rules(overrides, read(model));
        } catch (IllegalArgumentException e) {
            throw new WrongCall(file + ": " + e.getMessage());
        }
    }

    private Coefficients read(Path path) {
        String key = file + ": " + ModelFile.RULE + ": ";
        try {
            return ModelFile.read(PropertiesFile.read(path));
        } catch (WrongCall e) {
            throw new WrongCall(key + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw new WrongCall(key + path + ": " + e.getMessage());
        }
    }
}
