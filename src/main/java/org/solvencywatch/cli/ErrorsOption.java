package org.solvencywatch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that asks for a list of the refusals. */
final class ErrorsOption {
    @Option(names = "--errors", paramLabel = "FILE", description = "Write every refusal to this file, as CSV.")
    @Nullable
    Path file;

    /** It may lie in a folder that is read, but never takes the place of a filing there. */
    @Nullable
    Path checked(List<Path> inputs) throws IOException {
        if (OutputFile.of("errors", file, inputs) == null || file == null) {
            return null;
        }
        for (Path input : inputs) {
            if (Files.isRegularFile(file)
                    && Files.isDirectory(input)
                    && file.toRealPath().startsWith(input.toRealPath())
                    && !RefusalList.isOne(file)) {
                throw new WrongCall("errors: " + file + " is also another file of this command");
            }
        }
        return file;
    }
}
