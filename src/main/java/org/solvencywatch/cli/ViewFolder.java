package org.solvencywatch.cli;

import java.io.IOException;
import java.nio.file.Path;

/** The read model's part of the data folder. It has its own lock, so that a console can sit beside a processor. */
final class ViewFolder implements AutoCloseable {
    private final FolderLock lock;
    private final Path file;

    ViewFolder(Path root) throws IOException {
        lock = new FolderLock(root, "view.lock");
        file = root.toAbsolutePath().normalize().resolve("view").resolve("view.db");
    }

    Path file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
