package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.testing.jvm.ClassDataArchive;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** The packaged jar as a process of its own, started from a folder that knows nothing of the project. */
public final class JarProcess implements AutoCloseable {
    /** Only to catch a hang: far longer than any step takes, even on a slow machine that runs two tests at once. */
    public static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("patience", 300));

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR = Path.of(System.getProperty("solvency.jar", "target/solvency.jar"))
            .toAbsolutePath()
            .toString();

    /** A short-lived process starts sooner without the optimising compiler. */
    public static final List<String> BRIEF = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Map<String, String> environment;
    private final Process process;
    private final Path out;
    private final Path err;

    /** Settings go in as variables, which the commands that are run against this service then share. */
    public JarProcess(Path folder, Map<String, String> environment, String... args) throws IOException {
        this(folder, environment, jar(BRIEF), args);
    }

    /** {@code launch} is what Java is given before the arguments. */
    public JarProcess(Path folder, Map<String, String> environment, List<String> launch, String... args)
            throws IOException {
        this(javaCommand(launch, args), folder, environment);
    }

    /** Through the launcher, and so with the flags that a user's Java gets. */
    public static JarProcess launched(Path folder, Map<String, String> environment, String... args) throws IOException {
        return new JarProcess(
                Stream.concat(Stream.of(Path.of("solvency").toAbsolutePath().toString()), Stream.of(args))
                        .toList(),
                folder,
                environment);
    }

    private static List<String> javaCommand(List<String> launch, String... args) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        // Under the profile "coverage", the process reports to the same file as this one.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-javaagent:") && flag.contains("jacoco"))
                .forEach(command::add);
        if (launch.containsAll(BRIEF) && launch.stream().anyMatch(word -> word.startsWith(JAR))) {
            command.addAll(ClassDataArchive.flags(JAVA, Path.of(JAR)));
        }
        command.addAll(launch);
        command.addAll(List.of(args));
        return command;
    }

    private JarProcess(List<String> command, Path folder, Map<String, String> environment) throws IOException {
        this.environment = environment;
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SOLVENCY_"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public static List<String> jar(List<String> javaFlags) {
        return Stream.concat(javaFlags.stream(), Stream.of("-jar", JAR)).toList();
    }

    /** A class of the tests, over the jar. */
    public static List<String> testMain(Class<?> main, List<String> javaFlags) {
        return Stream.concat(
                        javaFlags.stream(),
                        Stream.of(
                                "-cp",
                                JAR
                                        + File.pathSeparator
                                        + Path.of("target/test-classes").toAbsolutePath(),
                                main.getName()))
                .toList();
    }

    /** Free ports for everything, and these settings besides. */
    public static Map<String, String> settings(String... namesAndValues) throws IOException {
        Map<String, String> settings = new HashMap<>();
        for (String port : List.of("HTTP", "KAFKA", "REGISTRY")) {
            String free;
            do {
                free = Integer.toString(LoopbackPorts.freePort(0));
            } while (settings.containsValue(free));
            settings.put("SOLVENCY_" + port + "_PORT", free);
        }
        // The made-up filings are of the past, so the clock would sooner or later call them overdue.
        settings.put("SOLVENCY_OVERDUE_WAIT", "3600");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            settings.put("SOLVENCY_" + namesAndValues[i], namesAndValues[i + 1]);
        }
        return settings;
    }

    public String address(String part) {
        return LoopbackPorts.HOST + ":" + environment.get("SOLVENCY_" + part + "_PORT");
    }

    public KafkaCluster cluster(Map<String, String> properties) {
        return new KafkaCluster(
                environment.getOrDefault("SOLVENCY_BOOTSTRAP_SERVERS", address("KAFKA")),
                environment.getOrDefault("SOLVENCY_TOPIC_PREFIX", "solvency"),
                properties);
    }

    public RegistryClient registry() {
        return new RegistryClient(
                URI.create(environment.getOrDefault("SOLVENCY_REGISTRY_URL", "http://" + address("REGISTRY"))));
    }

    public String url(String path) {
        return "http://" + address("HTTP") + path;
    }

    /** Headers are names and values in turn. */
    public HttpResponse<String> get(String path, String... headers) throws IOException, InterruptedException {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofString(), headers);
    }

    public HttpResponse<String> post(String path, String body, String... headers)
            throws IOException, InterruptedException {
        return call("POST", path, body, headers);
    }

    public HttpResponse<String> call(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        return send(
                method, path, HttpRequest.BodyPublishers.ofString(body), HttpResponse.BodyHandlers.ofString(), headers);
    }

    public <T> HttpResponse<T> send(
            String method,
            String path,
            HttpRequest.BodyPublisher body,
            HttpResponse.BodyHandler<T> reply,
            String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)))
                .method(method, body)
                .timeout(PATIENCE);
        return HTTP.send((headers.length == 0 ? request : request.headers(headers)).build(), reply);
    }

    public void awaitReady() {
        eventually(() -> assertThat(get("/health/ready").statusCode()).as(err()).isEqualTo(200));
    }

    public void eventually(ThrowingRunnable check) {
        await().atMost(PATIENCE)
                .ignoreExceptionsInstanceOf(IOException.class)
                .failFast(() -> assertThat(process.isAlive()).as(err()).isTrue())
                .untilAsserted(check);
    }

    /** The sum of the series whose name and labels match. */
    public double metric(String regex) throws IOException, InterruptedException {
        return get("/metrics")
                .body()
                .lines()
                .filter(line -> line.matches(regex + ".*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    public CommandResult command(Object... args) {
        return CommandResult.of(environment, args);
    }

    public List<JsonNode> tail(String topic) {
        return command("tail", topic, "--from-beginning", "--until-end", "--format", "jsonl")
                .events();
    }

    /** Publishes a file, and waits until the topics hold exactly what {@code assess} gives for it. */
    public void ingestAndMatchOffline(Path filings) {
        CommandResult ingest = command("ingest", filings);
        assertThat(ingest.code()).as(ingest.err()).isZero();
        Set<String> companies = new HashSet<>();
        List<JsonNode> assessments =
                CommandResult.run("assess", "--format", "jsonl", filings).events();
        List<JsonNode> alerts = CommandResult.run("assess", "--alerts", "--format", "jsonl", filings)
                .events();
        List<JsonNode> warnings = CommandResult.run("assess", "--warnings", "--format", "jsonl", filings)
                .events();
        Stream.concat(assessments.stream(), alerts.stream()).forEach(event -> companies.add(company(event)));
        assertThat(alerts).isNotEmpty();
        eventually(() -> {
            assertThat(TestJson.compacted(tail("assessments")).stream()
                            .filter(event -> companies.contains(company(event)))
                            .toList())
                    .isEqualTo(assessments);
            Map.of("alerts", alerts, "warnings", warnings)
                    .forEach((topic, offline) -> assertThat(tail(topic).stream()
                                    .filter(event -> companies.contains(company(event)))
                                    .collect(groupingBy(JarProcess::company)))
                            .isEqualTo(offline.stream().collect(groupingBy(JarProcess::company))));
        });
    }

    private static String company(JsonNode event) {
        return event.get("company_id").asText();
    }

    /** The options that Java was given, but for its class data, which suits one class path only. */
    public List<String> javaFlags() {
        return Stream.of(process.info().arguments().orElseThrow())
                .filter(flag -> flag.startsWith("-X") && !flag.contains("SharedArchiveFile"))
                .toList();
    }

    /** By Linux's account; -1 elsewhere. */
    public long peakResidentMb() throws IOException {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        return Files.exists(status)
                ? Long.parseLong(Files.readString(status).replaceFirst("(?s).*VmHWM:\\s*([0-9]+).*", "$1")) >> 10
                : -1;
    }

    public String out() throws IOException {
        return new String(Files.readAllBytes(out), UTF_8);
    }

    public String err() throws IOException {
        return new String(Files.readAllBytes(err), UTF_8);
    }

    public int exitCode() throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            Process dump = new ProcessBuilder(
                            Path.of(JAVA).resolveSibling("jstack").toString(), Long.toString(process.pid()))
                    .start();
            String main = new String(dump.getInputStream().readAllBytes(), UTF_8)
                    .replaceFirst("(?s).*?(\"main\".*?)\n\n.*", "$1");
            throw new AssertionError("it does not end. It is at\n" + main + "\nand has said\n" + err());
        }
        return process.exitValue();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public void stop() throws IOException, InterruptedException {
        process.destroy();
        exitCode();
    }

    /** SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
