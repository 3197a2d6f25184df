package org.solvencywatch.service;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file lock on part of the data folder. The operating system releases it however the process ends. */
final class FolderLock implements AutoCloseable {
    private final FileChannel lock;

    FolderLock(Path root, String name) throws IOException {
        try {
            Files.createDirectories(root);
            lock = FileChannel.open(root.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            String cause = e instanceof FileAlreadyExistsException
                    ? "it is a file"
                    : requireNonNullElse(e.getReason(), "permission denied");
            throw new IOException("the data folder " + root + " cannot be used: " + cause, e);
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException("the data folder " + root.toAbsolutePath().normalize()
                    + " is in use by another process; stop it, or choose another with --data-dir");
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
