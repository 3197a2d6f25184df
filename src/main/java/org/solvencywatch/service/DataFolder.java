package org.solvencywatch.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** The service's data folder, locked so that one process at a time uses it. */
final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FolderLock lock;

    DataFolder(Path root) throws IOException {
        this.lock = new FolderLock(root, "lock");
        this.root = root.toAbsolutePath().normalize();
    }

    Path root() {
        return root;
    }

    /** The read model has a lock of its own, so that a console can share the folder with a processor. */
    static FolderLock lockReadModel(Path root) throws IOException {
        return new FolderLock(root, "view.lock");
    }

    static Path readModel(Path root) {
        return root.toAbsolutePath().normalize().resolve("view").resolve("view.db");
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

    /** This instance's id in the consumer group, kept across restarts. */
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
