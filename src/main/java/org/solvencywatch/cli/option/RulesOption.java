package org.solvencywatch.cli.option;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.banktables.BankTables;
import org.solvencywatch.analysis.banktables.BankTablesReader;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.cli.settings.PropertiesFile;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.files.TextFileReader;
import org.solvencywatch.files.io.UnreadableException;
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

    /** The central bank's tables that the file names, once it is loaded. */
    public @Nullable Path bankTables;

    public Rules load() {
        if (file == null) {
            return RuleCatalogue.DEFAULTS;
        }
        Map<String, String> overrides = PropertiesFile.read(file);
        try {
            model = beside(file, overrides.remove(ModelFileReader.RULE));
            bankTables = beside(file, overrides.remove(BankTables.RULE));
            if (bankTables != null) {
                overrides.put(BankTables.RULE, readTables(bankTables).canonical());
            }
            return model == null ? RuleCatalogue.rules(overrides) : RuleCatalogue.rules(overrides, read(model));
        } catch (IllegalArgumentException e) {
            throw new UsageException(file + ": " + e.getMessage());
        }
    }

    /** A path is taken from the rules file's folder, so that they can be moved together. */
    private static @Nullable Path beside(Path rules, @Nullable String named) {
        return named == null || named.isEmpty() ? null : rules.resolveSibling(named);
    }

    private BankTables readTables(Path path) {
        try {
            return BankTablesReader.read(TextFileReader.text(path, "TXT"));
        } catch (UnreadableException | IllegalArgumentException e) {
            throw new UsageException(file + ": " + BankTables.RULE + ": " + path + ": " + e.getMessage());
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
