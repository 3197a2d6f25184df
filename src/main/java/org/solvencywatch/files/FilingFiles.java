package org.solvencywatch.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** The files under some paths, in the order given; those in a folder in the order of their names. */
public final class FilingFiles {

    private final List<Path> files = new ArrayList<>();
    private final FilingSink sink;
    private long bytes;

    /** Lists the files, telling the sink of any path that cannot be listed. */
    public FilingFiles(List<Path> paths, FilingSink sink) {
        this.sink = sink;
        paths.forEach(path -> list(path, new HashSet<>()));
    }

    /** The size on disk of all the files. */
    public long bytes() {
        return bytes;
    }

    /** Reads them all, telling {@code progress} of each run of bytes taken from the disk. */
    public void read(LongConsumer progress) {
        for (Path file : files) {
            String name = file.toString();
            try (InputStream in = new MeteredInput(new FileInputStream(file.toFile()), progress::accept)) {
                read(name, in, unpacked -> {}, sink);
            } catch (IOException e) {
                sink.refused(name, TextFile.describe(e));
            }
        }
    }

    private void list(Path path, Set<Path> seenFolders) {
        try {
            if (!Files.isDirectory(path)) {
                bytes += Files.size(path);
                files.add(path);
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
            sink.refused(path.toString(), TextFile.describe(e));
        }
    }

    private void listChild(Path child, Set<Path> seenFolders) {
        if (child.getFileName().toString().startsWith(".")) {
            sink.passedOver(child.toString(), "it is hidden");
        } else {
            list(child, seenFolders);
        }
    }

    /** Reads one file that is not on disk. {@code unpacked} hears of the bytes that come out of it. */
    public static void read(String name, InputStream in, MeteredInput.Meter unpacked, FilingSink sink) {
        try {
            TextFile.read(in, "XML, CSV or JSON", unpacked, text -> read(name, text, sink));
        } catch (Unreadable e) {
            sink.refused(name, e.getMessage());
        } catch (IOException e) {
            sink.refused(name, TextFile.describe(e));
        }
    }

    private static void read(String name, DecodedText text, FilingSink sink) throws IOException, Unreadable {
        char first = text.head().stripLeading().charAt(0);
        if (first == '<') {
            XmlReport.read(name, text.reader(), sink);
        } else if (first != '{' && first != '[') {
            CsvFile.read(name, text, sink);
        } else if (JsonDocument.starts(text.head())) {
            JsonDocument.read(name, text.reader(), sink);
        } else {
            JsonLines.read(name, text.reader(), sink);
        }
    }
}
