package org.solvencywatch.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.solvencywatch.cli.settings.UsageException;

/** Checks the files and folders that a command is given to read. */
public final class InputPaths {
    private InputPaths() {}

    /** It is a usage error if none exists; one missing path among others is refused like a bad file. */
    public static void requireAny(List<Path> paths) {
        if (paths.stream().noneMatch(Files::exists)) {
            throw new UsageException(paths.get(0) + ": no such file or folder");
        }
    }
}
