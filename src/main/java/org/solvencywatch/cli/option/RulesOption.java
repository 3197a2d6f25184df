package org.solvencywatch.cli.option;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.cli.settings.PropertiesFile;
import org.solvencywatch.cli.settings.UsageException;
import picocli.CommandLine.Option;

/** The flag that names a rules file. */
public final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "A file of thresholds to use in place of the built-in ones.")
    public @Nullable Path file;

    /** The priority model that the file names, once it is loaded. */
    public @Nullable Path model;

    public Rules load() {
        if (file == null) {
            return RuleCatalogue.DEFAULTS;
        }
        Map<String, String> overrides = PropertiesFile.read(file);
        String named = overrides.remove(ModelFileReader.RULE);
        try {
            // Beside the rules file, so that the two can be moved together.
            model = named == null || named.isEmpty() ? null : file.resolveSibling(named);
            return model == null ? RuleCatalogue.rules(overrides) : RuleCatalogue.rules(overrides, read(model));
        } catch (IllegalArgumentException e) {
            throw new UsageException(file + ": " + e.getMessage());
        }
    }

    private PriorityModel read(Path path) {
        try {
            return PriorityModelLoader.load(path);
        } catch (UsageException e) {
            throw new UsageException(file + ": " + ModelFileReader.RULE + ": " + e.getMessage());
        }
    }
}
