package org.solvencywatch.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.testing.CommittedEvents;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.LoadPopulation;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.kafka.FilingPublisher;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** The benchmark of the service and of {@code assess}: {@code mvn -Pbench verify}. docs/speed.md gives its method. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StreamBench {
    private static final String HEAP = "-Xmx1g";
    private static final int FIRMS = 1000;
    private static final int QUARTERS = 16;
    private static final int COUNTRY = 330_000;
    private static final int COUNTRY_FILINGS = 1_000_000;

    private final LoadPopulation population = new LoadPopulation(FIRMS, QUARTERS);
    private final ObjectNode report = JsonNodeFactory.instance.objectNode();
    private int companies;

    @AfterEach
    void writeReport() throws IOException {
        Files.writeString(Path.of("target/bench.json"), EventJson.indented(report));
        System.out.println(report);
    }

    @Test
    @Order(1)
    void coldLoad(@TempDir Path folder) throws Exception {
        PanelFile panel = PanelFile.in(folder, population);
        report.set(
                "cold_load",
                ColdLoad.measure(folder.resolve("unwatched"), panel.path(), false)
                        .put("real_filings", panel.real()));
    }

    @Test
    @Order(2)
    void watchedColdLoad(@TempDir Path folder) throws Exception {
        report.set(
                "watched_cold_load",
                ColdLoad.measure(
                        folder.resolve("watched"),
                        PanelFile.in(folder, population).path(),
                        true));
    }

    @Test
    void backlogs(@TempDir Path folder) throws Exception {
        try (EmbeddedBroker broker = new EmbeddedBroker(folder.resolve("kafka"), LoopbackPorts.freePort(0));
                EmbeddedRegistry schemas = new EmbeddedRegistry(folder.resolve("schemas.json"), 0);
                JarProcess service = JarProcess.launched(
                        folder,
                        JarProcess.settings(
                                "BOOTSTRAP_SERVERS",
                                broker.bootstrapServers(),
                                "REGISTRY_URL",
                                schemas.url().toString(),
                                "JAVA_OPTS",
                                HEAP),
                        "run",
                        "--no-console")) {
            RegistryClient registry = new RegistryClient(schemas.url());
            service.awaitReady();
            try (BenchLoad real = new BenchLoad(service, broker.bootstrapServers(), registry, "solvency")) {
                againstTheCeiling(folder, broker, registry, real, service.javaFlags());
                double tenth = real.rate(population, country(10));
                depth(service, real);
                double whole = real.rate(population, country(1));
                report.put("country_per_s", Math.round(whole))
                        .put("tenth_per_s", Math.round(tenth))
                        .put("country_resident_mb", service.peakResidentMb());
            }
            assertThat(service.metric("solvency_filings_total\\{outcome=\"rejected\""))
                    .isZero();
            service.stop();
        }
        double micros = PriorityTimer.micros(population);
        double microsOfAllCores = 1e6
                * Runtime.getRuntime().availableProcessors()
                / report.get("filings_per_s").asDouble();
        report.put("priority_micros", Math.round(micros)).put("priority_share", hundredths(micros / microsOfAllCores));
    }

    private void againstTheCeiling(
            Path folder, EmbeddedBroker broker, RegistryClient registry, BenchLoad real, List<String> javaFlags)
            throws Exception {
        try (JarProcess bare = new JarProcess(
                folder,
                Map.of(),
                JarProcess.testMain(CeilingApp.class, javaFlags),
                broker.bootstrapServers(),
                registry.url(),
                "" + FIRMS,
                "" + QUARTERS)) {
            bare.eventually(() -> assertThat(bare.out()).contains("RUNNING"));
            try (BenchLoad ceiling = new BenchLoad(bare, broker.bootstrapServers(), registry, "ceiling")) {
                int first = newCompanies(20_000);
                // The first seven quarters give the companies a history, and the compiler its time.
                real.rate(population, population.filings(first, 20_000, 0, 7));
                ceiling.rate(population, population.filings(first, 20_000, 0, 7));
                List<Double> reals = new ArrayList<>();
                List<Double> ceilings = new ArrayList<>();
                for (int quarter = 7; quarter < QUARTERS; quarter += 3) {
                    reals.add(real.rate(population, population.filings(first, 20_000, quarter, quarter + 3)));
                    ceilings.add(ceiling.rate(population, population.filings(first, 20_000, quarter, quarter + 3)));
                }
                report.put("filings_per_s", Math.round(median(reals)))
                        .put("ceiling_per_s", Math.round(median(ceilings)))
                        .put("share_of_ceiling", hundredths(median(reals) / median(ceilings)))
                        .putPOJO(
                                "filings_rounds",
                                reals.stream().map(Math::round).toList())
                        .putPOJO(
                                "ceiling_rounds",
                                ceilings.stream().map(Math::round).toList());
            }
        }
    }

    /** The same filings for companies with 40 quarters on file and with the last 8 of those, by the service's own timer. */
    private void depth(JarProcess service, BenchLoad real) throws Exception {
        LoadPopulation old = new LoadPopulation(FIRMS / 2, 48);
        int count = FIRMS / 2;
        int deep = newCompanies(count);
        int shallow = newCompanies(count);
        real.rate(old, Stream.concat(old.filings(deep, count, 0, 40), old.filings(shallow, count, 32, 40)));
        Map<Integer, List<Double>> micros = Map.of(deep, new ArrayList<>(), shallow, new ArrayList<>());
        for (int quarter = 40; quarter < 45; quarter++) {
            for (int first : quarter % 2 == 0 ? List.of(deep, shallow) : List.of(shallow, deep)) {
                double seconds = service.metric("solvency_processing_seconds_sum");
                double filings = service.metric("solvency_processing_seconds_count");
                real.rate(old, old.filings(first, count, quarter, quarter + 1));
                micros.get(first)
                        .add(1e6
                                * (service.metric("solvency_processing_seconds_sum") - seconds)
                                / (service.metric("solvency_processing_seconds_count") - filings));
            }
        }
        report.put("micros_with_8_quarters", Math.round(median(micros.get(shallow))))
                .put("cost_40_to_8_quarters", hundredths(median(micros.get(deep)) / median(micros.get(shallow))));
    }

    /** With every default: the broker, the read model and the console are in the service's process. */
    @Test
    void latency(@TempDir Path folder) throws Exception {
        try (JarProcess service = JarProcess.launched(
                folder, JarProcess.settings("JAVA_OPTS", System.getProperty("bench.java", "")), "run")) {
            service.awaitReady();
            report.put("p99_warming_ms", Math.round(quantile(alertDelays(service, 90), 0.99)));
            List<Double> delays = alertDelays(service, 20);
            assertThat(delays).hasSizeGreaterThan(500);
            report.put("p50_ms", Math.round(median(delays)))
                    .put("p99_ms", Math.round(quantile(delays, 0.99)))
                    .put("alerts_timed", delays.size());
            service.stop();
        }
    }

    /** Milliseconds from when a filing was due to be sent, at 500 a second, to the reading of its alert. */
    private List<Double> alertDelays(JarProcess service, int seconds) throws Exception {
        KafkaCluster cluster = service.cluster(Map.of());
        RegistryClient registry = service.registry();
        int schemaId = registry.register(cluster.subject(Topic.FILINGS), Topic.FILINGS.schema());
        int count = 500 * seconds;
        List<LoadPopulation.Copy> filings = population
                .filings(newCompanies(count), count, 7, 8)
                .filter(copy -> copy.original().filing().revision() == 0)
                .toList();
        Map<String, Long> due = new ConcurrentHashMap<>();
        List<Double> delays = new ArrayList<>();
        try (FilingPublisher publisher = new FilingPublisher(cluster, registry);
                CommittedEvents alerts = new CommittedEvents(cluster, registry, Topic.ALERTS)) {
            for (int polls = 0; polls < 5; polls++) {
                alerts.poll();
            }
            CompletableFuture<Void> sending = CompletableFuture.runAsync(() -> {
                FilingPublisher.Batch batch = publisher.newBatch();
                long next = System.nanoTime();
                for (LoadPopulation.Copy copy : filings) {
                    next += 2_000_000;
                    LockSupport.parkNanos(next - System.nanoTime());
                    due.put(copy.code(), next);
                    batch.send(new CompanyId(copy.code()), population.value(copy, schemaId));
                }
                batch.flush();
            });
            for (int quietPolls = 0; quietPolls < 10; ) {
                List<JsonNode> read = alerts.poll();
                long now = System.nanoTime();
                read.stream()
                        .map(alert -> due.get(alert.get("company_id").asText()))
                        .filter(Objects::nonNull)
                        .forEach(sent -> delays.add((double) (now - sent) / 1e6));
                quietPolls = read.isEmpty() && sending.isDone() ? quietPolls + 1 : 0;
            }
            sending.join();
        }
        return delays;
    }

    @Test
    void offline(@TempDir Path folder) throws Exception {
        Path file = population.write(folder.resolve("country.jsonl"), country(1));
        long started = System.nanoTime();
        try (JarProcess assess =
                JarProcess.launched(folder, Map.of("SOLVENCY_JAVA_OPTS", HEAP), "assess", file.toString())) {
            assertThat(assess.exitCode()).as(assess.err()).isZero();
            report.put("assess_s", Math.round((double) (System.nanoTime() - started) / 1e9));
            assertThat(assess.err()).contains("1,000,000 filings read");
            assertThat(assess.out()).contains("Companies: 330,000");
        }
    }

    /** One part in so many of a country: three quarters and the start of a fourth. */
    private Stream<LoadPopulation.Copy> country(int part) {
        return population
                .filings(newCompanies(COUNTRY / part), COUNTRY / part, 6, 10)
                .limit(COUNTRY_FILINGS / part);
    }

    private int newCompanies(int count) {
        companies += count;
        return companies - count;
    }

    private static double median(List<Double> values) {
        return quantile(values, 0.5);
    }

    static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.ceil(share * values.size()) - 1);
    }

    private static double hundredths(double value) {
        return Math.rint(100 * value) / 100;
    }
}
