package org.solvencywatch.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;

/** A file that a flag asks to have written. */
record OutputFile(String flag, Path path) {
    /** Fails before the work is done, and never writes over what the command reads. */
    static @Nullable OutputFile of(String flag, @Nullable Path path, List<Path> others) throws IOException {
        if (path == null) {
            return null;
        }
        Path whole = path.toAbsolutePath().normalize();
        if (Files.isDirectory(path) || !Files.isDirectory(requireNonNull(whole.getParent()))) {
            throw new WrongCall(flag + ": " + path + " is a folder, or is in one that does not exist");
        }
        for (Path other : others) {
            boolean bothExist = Files.exists(path) && Files.exists(other);
            if (bothExist
                    ? Files.isSameFile(path, other)
                    : whole.equals(other.toAbsolutePath().normalize())) {
                throw new WrongCall(flag + ": " + path + " is also another file of this command");
            }
        }
        return new OutputFile(flag, path);
    }

    void write(String text, Terminal terminal) throws IOException {
        Files.writeString(path, text);
        terminal.say(Excerpt.oneLine("Wrote " + path));
    }
}
