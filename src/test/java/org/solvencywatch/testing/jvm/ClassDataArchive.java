package org.solvencywatch.testing.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.common.utils.Utils;

/** The classes of a started service, which the JVM can map in: that takes two fifths off each start that a test makes. */
public final class ClassDataArchive {
    private ClassDataArchive() {}

    /** The flags for a JVM that runs this jar. The first call after a build makes the archive. */
    public static synchronized List<String> flags(String java, Path jar) {
        Path archive = Path.of("target", jar.getFileName() + ".jsa").toAbsolutePath();
        try (FileChannel lock = FileChannel.open(Path.of(archive + ".lock"), CREATE, WRITE)) {
            lock.lock();
            if (!Files.exists(archive)
                    || Files.getLastModifiedTime(archive).compareTo(Files.getLastModifiedTime(jar)) < 0) {
                write(java, jar, archive);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // A JVM that cannot use the archive goes on without it, and must not say so in a test's output.
        return List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable");
    }

    private static void write(String java, Path jar, Path archive) throws IOException {
        Path data = Files.createTempDirectory("solvency-classes");
        Process demo = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:ArchiveClassesAtExit=" + archive,
                        "-jar",
                        jar.toString(),
                        "demo",
                        "--pace=0.1",
                        "--data-dir=" + data,
                        "--http-port=0",
                        "--kafka-port=0",
                        "--registry-port=0")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader out = demo.inputReader(UTF_8)) {
            for (String line; (line = out.readLine()) != null; ) {
                if (line.contains("Signs found")) {
                    // Unlike Process.destroy, this leaves its output open until it has stopped.
                    demo.toHandle().destroy();
                }
            }
        }
        demo.onExit().join();
        Utils.delete(data.toFile());
    }
}
