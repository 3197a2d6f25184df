package org.solvencywatch.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** The folder that one process at a time keeps its data in. */
final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    DataFolder(Path root) throws IOException {
        try {
            this.root = Files.createDirectories(root).toAbsolutePath().normalize();
            lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            String cause = e instanceof FileAlreadyExistsException
                    ? "it is a file"
                    : requireNonNullElse(e.getReason(), "permission denied");
            throw new IOException("the data folder " + root + " cannot be used: " + cause, e);
        }
        // The system drops the lock with the process, however that ends.
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException("the data folder " + this.root
                    + " is in use by another process; stop it, or choose another with --data-dir");
        }
    }

    Path root() {
        return root;
    }

    Path broker() {
        return root.resolve("kafka");
    }

    Path schemas() {
        return root.resolve("schemas.json");
    }

    Path state() {
        return root.resolve("state");
    }

    Path log() {
        return root.resolve("kafka.log");
    }

    /** This instance's lasting name in the consumer group. */
    String instanceId() throws IOException {
        Path file = root.resolve("instance-id");
        if (!Files.exists(file) || Files.size(file) == 0) {
            Files.writeString(file, UUID.randomUUID() + "\n");
        }
        return Files.readString(file).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
