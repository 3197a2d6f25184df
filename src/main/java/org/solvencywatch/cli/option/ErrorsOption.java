package org.solvencywatch.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.batch.RefusalCsvWriter;
import org.solvencywatch.cli.settings.UsageException;
import picocli.CommandLine.Option;

/** The {@code --errors} flag, which names a CSV file for the refusals. */
public final class ErrorsOption {
    @Option(names = "--errors", paramLabel = "FILE", description = "Write every refusal to this file, as CSV.")
    @Nullable
    Path file;

    /** The file, or null. It may be in an input folder, but must not overwrite a filing there. */
    public @Nullable Path checked(List<Path> inputs) throws IOException {
        if (OutputFileOption.of("errors", file, inputs) == null || file == null) {
            return null;
        }
        for (Path input : inputs) {
            if (Files.isRegularFile(file)
                    && Files.isDirectory(input)
                    && file.toRealPath().startsWith(input.toRealPath())
                    && !RefusalCsvWriter.isOne(file)) {
                throw new UsageException("errors: " + file + " is also another file of this command");
            }
        }
        return file;
    }
}
