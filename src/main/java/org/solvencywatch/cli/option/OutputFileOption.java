package org.solvencywatch.cli.option;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.report.Terminal;

/** An output file that a flag names. */
public record OutputFileOption(String flag, Path path) {
    /** Checks the path before the work starts, so that it cannot overwrite one of {@code others}. */
    public static @Nullable OutputFileOption of(String flag, @Nullable Path path, List<Path> others)
            throws IOException {
        if (path == null) {
            return null;
        }
        Path whole = path.toAbsolutePath().normalize();
        if (Files.isDirectory(path) || !Files.isDirectory(requireNonNull(whole.getParent()))) {
            throw new UsageException(flag + ": " + path + " is a folder, or is in one that does not exist");
        }
        for (Path other : others) {
            boolean bothExist = Files.exists(path) && Files.exists(other);
            if (bothExist
                    ? Files.isSameFile(path, other)
                    : whole.equals(other.toAbsolutePath().normalize())) {
                throw new UsageException(flag + ": " + path + " is also another file of this command");
            }
        }
        return new OutputFileOption(flag, path);
    }

    public void write(String text, Terminal terminal) throws IOException {
        Files.writeString(path, text);
        terminal.log(SafeText.oneLine("Wrote " + path));
    }
}
