package org.solvencywatch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** The folder that one process at a time keeps its data in. */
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
