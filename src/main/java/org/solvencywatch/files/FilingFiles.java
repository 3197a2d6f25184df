package org.solvencywatch.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** The files under some paths, in the order given; those in a folder in the order of their names. */
public final class FilingFiles {
    private record Listed(Path path, long size) {}

    private final List<Listed> files = new ArrayList<>();
    private final Hints hints;
    private final FilingSink sink;

    /** Lists the files, telling the sink of any path that cannot be listed. */
    public FilingFiles(List<Path> paths, Hints hints, FilingSink sink) {
        this.hints = hints;
        this.sink = sink;
        paths.forEach(path -> list(path, new HashSet<>()));
    }

    /** Leaves out a file that the command itself writes into one of the folders. */
    public void leaveOut(Path written) {
        Path whole = written.toAbsolutePath().normalize();
        files.removeIf(file -> file.path().toAbsolutePath().normalize().equals(whole));
    }

    /** The size on disk of all the files. */
    public long bytes() {
        return files.stream().mapToLong(Listed::size).sum();
    }

    /** Reads them all, telling {@code progress} how many of those bytes are done with. */
    public void read(LongConsumer progress) {
        long done = 0;
        for (Listed file : files) {
            long before = done;
            read(
                    file.path().toString(),
                    file.path(),
                    Bounds.UNPACKED_BYTES,
                    offset -> progress.accept(before + Math.min(offset, file.size())),
                    hints,
                    sink);
            done += file.size();
            progress.accept(done);
        }
    }

    /** Reads one file under another name, and returns how many bytes it unpacked to, which can be up to {@code cap}. */
    public static long read(String name, Path file, long cap, Hints hints, FilingSink sink) {
        return read(name, file, cap, offset -> {}, hints, sink);
    }

    private static long read(String name, Path file, long cap, LongConsumer reached, Hints hints, FilingSink sink) {
        AtomicLong unpacked = new AtomicLong();
        try {
            Content.use(name, file, content -> {
                Unpacking unpacking = new Unpacking(content.size(), cap);
                try {
                    new FilingReader(hints, sink, unpacking).read(content.telling(reached), 0);
                } finally {
                    unpacked.set(unpacking.unpacked());
                }
            });
        } catch (Unreadable e) {
            sink.refused(name, e.getMessage());
        } catch (IOException e) {
            sink.refused(name, Unreadable.describe(e));
        }
        return unpacked.get();
    }

    private void list(Path path, Set<Path> seenFolders) {
        try {
            if (!Files.isDirectory(path)) {
                files.add(new Listed(path, Files.size(path)));
            } else if (seenFolders.add(path.toRealPath())) {
                try (Stream<Path> listing = Files.list(path)) {
                    List<Path> children = listing.sorted().toList();
                    if (children.isEmpty()) {
                        sink.note(path.toString(), "the folder is empty");
                    }
                    children.forEach(child -> listChild(child, seenFolders));
                }
            }
        } catch (IOException e) {
            sink.refused(path.toString(), Unreadable.describe(e));
        }
    }

    private void listChild(Path child, Set<Path> seenFolders) {
        String name = child.getFileName().toString();
        if (name.startsWith(".") || FilingReader.isHidden(name)) {
            sink.passedOver(child.toString(), "it is hidden");
        } else {
            list(child, seenFolders);
        }
    }
}
