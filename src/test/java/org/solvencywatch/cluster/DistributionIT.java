package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.TopicCreator;

/** The archive, unpacked away from the project, on a Java that has only a JRE's modules. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DistributionIT {
    private static final String JRE =
            "--limit-modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.unsupported";

    private Path folder;
    private Path home;
    private Path log;

    @BeforeAll
    void unpack(@TempDir Path temporary) throws Exception {
        folder = temporary;
        home = Files.createDirectory(folder.resolve("Solvency Watch"));
        try (Stream<Path> built = Files.list(Path.of("target"))) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            Process tar = new ProcessBuilder(
                            "tar", "-xzf", archive.toString(), "--strip-components=1", "-C", home.toString())
                    .start();
            assertThat(tar.waitFor()).isZero();
        }
    }

    private Process launch(Map<String, String> variables, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(home.resolve("solvency").toString()));
        command.addAll(List.of(args));
        log = Files.createTempFile(folder, "log", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("SOLVENCY_JAVA_OPTS", JRE + " " + String.join(" ", JarProcess.BRIEF));
        builder.environment().putAll(variables);
        return builder.start();
    }

    @Test
    void itRunsTheDemo() throws Exception {
        Process demo = launch(JarProcess.settings(), "demo", "--pace", "0.1", "--data-dir", "demo");
        try {
            await().atMost(JarProcess.PATIENCE)
                    .failFast(() ->
                            assertThat(demo.isAlive()).as(Files.readString(log)).isTrue())
                    .untilAsserted(
                            () -> assertThat(Files.readString(log)).contains("Solvency Watch is ready", "Signs found"));
            assertThat(Files.readString(log)).doesNotContain("building", "Exception");
        } finally {
            demo.destroyForcibly().waitFor();
        }
    }

    @Test
    void aLoginModuleIsLoadedFromThePlugInsFolder() throws Exception {
        try (SaslBroker broker = new SaslBroker(folder.resolve("broker"), Map.of(), "risk");
                Admin admin = broker.asAdmin().admin()) {
            new TopicCreator(broker.asAdmin(), admin).ensure(Topic.ALERTS, 1);
            Path password = Files.writeString(folder.resolve("password"), SaslBroker.PASSWORD);
            Map<String, String> variables = new HashMap<>(broker.variables(PasswordFileLoginModule.class.getName()
                    + " required username=\"risk\" file=\"" + password + "\";"));
            variables.put("SOLVENCY_REGISTRY_PORT", "" + StablePorts.next());
            assertThat(launch(variables, "tail", "alerts", "--until-end").waitFor())
                    .isEqualTo(3);
            assertThat(log).content().contains("PasswordFileLoginModule", "Put its jar in the plugins folder");

            pack(PasswordFileLoginModule.class, home.resolve("plugins/login.jar"));
            assertThat(launch(variables, "tail", "alerts", "--until-end").waitFor())
                    .as(Files.readString(log))
                    .isZero();

            Path moved = Files.move(home.resolve("plugins"), folder.resolve("elsewhere"));
            variables.put("SOLVENCY_PLUGINS", moved.toString());
            assertThat(launch(variables, "tail", "alerts", "--until-end").waitFor())
                    .isZero();
            assertThat(log).isEmptyFile();
        }
    }

    @Test
    void theLauncherSavesItsClassesAndDoesWithoutADamagedCopy() throws Exception {
        assertThat(launch(Map.of(), "--version").waitFor()).isZero();
        List<Path> archives;
        try (Stream<Path> files = Files.list(home.resolve("lib"))) {
            archives = files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
        assertThat(archives).hasSize(1);
        assertThat(launch(Map.of("SOLVENCY_JAVA_OPTS", "-Xlog:class+load"), "--version")
                        .waitFor())
                .isZero();
        assertThat(log).content().contains("source: shared objects file (top)");

        Files.delete(archives.get(0));
        Files.writeString(archives.get(0), "damaged");
        assertThat(launch(Map.of("SOLVENCY_JAVA_OPTS", ""), "--version").waitFor())
                .isZero();
        assertThat(Files.readAllLines(log)).singleElement().asString().startsWith("Solvency Watch");
    }

    @Test
    void theImageHasTheLaunchersCompilerFlags() throws IOException {
        List<String> flags = Pattern.compile("-XX:\\w*Inline\\w*=\\d+")
                .matcher(Files.readString(home.resolve("solvency")))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(flags).isNotEmpty();
        assertThat(Path.of("deploy/Dockerfile")).content().contains(flags);
    }

    @Test
    void theImageHasTheSameFolders() {
        assertThat(home.resolve("lib/solvency.jar")).isRegularFile();
        assertThat(Path.of("deploy/Dockerfile"))
                .content()
                .contains(
                        "COPY plugins /opt/solvency/plugins", "/opt/solvency/lib/solvency.jar:/opt/solvency/plugins/*");
    }

    private static void pack(Class<?> type, Path jar) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream bytes = type.getResourceAsStream("/" + name)) {
            out.putNextEntry(new JarEntry(name));
            bytes.transferTo(out);
        }
    }
}
