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
import org.solvencywatch.files.archive.UnpackLimiter;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Lists and reads the files under some paths: paths in the order given, and a folder in the order of its names. */
public final class FilingFileWalker {
    private record ListedFile(Path path, long size) {}

    private final List<ListedFile> files = new ArrayList<>();
    private final ReadOptions options;
    private final FilingSink sink;

    /** Lists the files, telling the sink of any path that cannot be listed. */
    public FilingFileWalker(List<Path> paths, ReadOptions options, FilingSink sink) {
        this.options = options;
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
        return files.stream().mapToLong(ListedFile::size).sum();
    }

    /** Reads every file, telling {@code progress} how many of those bytes are done. */
    public void read(LongConsumer progress) {
        long done = 0;
        for (ListedFile file : files) {
            long before = done;
            read(
                    PlaceText.file(file.path()),
                    file.path(),
                    ReadLimits.UNPACKED_BYTES,
                    offset -> progress.accept(before + Math.min(offset, file.size())),
                    options,
                    sink);
            done += file.size();
            progress.accept(done);
        }
    }

    /** Reads one file under another name, and returns how many bytes it unpacked to, which can be up to {@code cap}. */
    public static long read(Text name, Path file, long cap, ReadOptions options, FilingSink sink) {
        return read(name, file, cap, offset -> {}, options, sink);
    }

    private static long read(
            Text name, Path file, long cap, LongConsumer reached, ReadOptions options, FilingSink sink) {
        AtomicLong unpacked = new AtomicLong();
        try {
            FileContent.use(name, file, content -> {
                UnpackLimiter unpacking = new UnpackLimiter(content.size(), cap);
                try {
                    new FileFormatDispatcher(options, sink, unpacking).read(content.withProgress(reached), 0);
                } finally {
                    unpacked.set(unpacking.unpacked());
                }
            });
        } catch (UnreadableException e) {
            sink.refused(name, e.text());
        } catch (IOException e) {
            sink.refused(name, UnreadableException.describe(e));
        }
        return unpacked.get();
    }

    private void list(Path path, Set<Path> seenFolders) {
        try {
            if (!Files.isDirectory(path)) {
                files.add(new ListedFile(path, Files.size(path)));
            } else if (seenFolders.add(path.toRealPath())) {
                try (Stream<Path> listing = Files.list(path)) {
                    List<Path> children = listing.sorted().toList();
                    if (children.isEmpty()) {
                        sink.note(PlaceText.file(path), Text.of("the folder is empty", "папка порожня"));
                    }
                    children.forEach(child -> listChild(child, seenFolders));
                }
            }
        } catch (IOException e) {
            sink.refused(PlaceText.file(path), UnreadableException.describe(e));
        }
    }

    private void listChild(Path child, Set<Path> seenFolders) {
        String name = child.getFileName().toString();
        if (name.startsWith(".") || FileFormatDispatcher.isHidden(name)) {
            sink.passedOver(PlaceText.file(child), FileFormatDispatcher.IS_HIDDEN);
        } else {
            list(child, seenFolders);
        }
    }
}
