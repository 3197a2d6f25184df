package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.CommittedEvents;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.LoadPopulation;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.kafka.KafkaCluster;

/**
 * A seeded stream of filings, with repeats, stale versions and garbage among them, that goes on through any fault; and the
 * check that what came of it is what {@code assess} makes of the same filings.
 */
final class FaultLoad implements AutoCloseable {
    /** How many times each fault strikes. The profile {@code faults} raises it. */
    static final int ROUNDS = Integer.getInteger("faults.rounds", 1);

    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final LoadPopulation POPULATION = new LoadPopulation(48, 8);

    private final Random random = new Random(SEED);
    private final List<LoadPopulation.Copy> filings = new ArrayList<>();
    private final List<Future<RecordMetadata>> garbage = new ArrayList<>();
    private final Path file;
    private final KafkaCluster cluster;
    private final KafkaProducer<byte[], byte[]> producer;
    private final CommittedEvents totals;
    private final int portions;
    private int schemaId;
    private int released;
    private CompletableFuture<Void> sending = CompletableFuture.completedFuture(null);

    /** It goes out in so many portions. */
    FaultLoad(Path folder, JarProcess service, int portions) throws IOException {
        this.portions = portions;
        POPULATION.filings(0, 48 * portions, 0, 8).forEach(copy -> {
            filings.add(copy);
            if (random.nextInt(8) == 0) {
                filings.add(filings.get(random.nextInt(filings.size())));
            }
        });
        file = POPULATION.write(Files.createTempFile(folder, "filings", ".jsonl"), filings.stream());
        cluster = service.cluster(Map.of("producer.delivery.timeout.ms", "900000", "producer.max.block.ms", "900000"));
        schemaId = service.registry().register(cluster.subject(Topic.FILINGS), Topic.FILINGS.schema());
        producer = cluster.producer();
        totals = new CommittedEvents(cluster, service.registry(), Topic.TOTALS);
    }

    Path file() {
        return file;
    }

    /** From the next portion on. */
    void writeWith(int id) {
        sending.join();
        schemaId = id;
    }

    /** Starts the next portion, which takes a second or so. A send that failed would show in the totals. */
    void flow() {
        sending.join();
        int from = released++ * filings.size() / portions;
        List<LoadPopulation.Copy> portion = filings.subList(from, released * filings.size() / portions);
        sending = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < portion.size(); i++) {
                var unused = send(portion.get(i).code(), POPULATION.value(portion.get(i), schemaId));
                if (i % 100 == 99) {
                    sendGarbage(new byte[] {1, 2, 3});
                }
                LockSupport.parkNanos(3_000_000);
            }
            producer.flush();
        });
    }

    /** Starts the next portion, and returns at a random moment while the service is at work on it. */
    void flowUntilARandomMoment(JarProcess service) throws Exception {
        while (!totals.poll().isEmpty()) {
            // Up to the present.
        }
        flow();
        totals.awaitAccounted(totals.accounted() + 1, service);
        Thread.sleep(random.nextInt(500));
    }

    synchronized void sendGarbage(byte[] value) {
        garbage.add(send(null, value));
    }

    /** A good filing, of a company that the portions do not have. */
    void sendFiling(RawFiling filing, byte[] value) throws Exception {
        Files.writeString(file, EventJson.line(EventJson.of(EventMapper.of(filing))), StandardOpenOption.APPEND);
        send(filing.companyId(), value).get();
    }

    private Future<RecordMetadata> send(String key, byte[] value) {
        return producer.send(
                new ProducerRecord<>(cluster.name(Topic.FILINGS), key == null ? null : key.getBytes(UTF_8), value));
    }

    /** Sends what is left, and holds every output to the offline run. */
    void assertNothingLostOrRepeated(JarProcess service) throws Exception {
        while (released < portions) {
            flow();
        }
        sending.join();
        producer.flush();
        List<FilingResult> updates = new ArrayList<>();
        InMemoryMonitor ledger = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
        new FilingLoader(
                        new FilingLoader.Request(List.of(file), ReadOptions.NONE, null, Clock.systemUTC(), Language.EN),
                        new Terminal(System.out, System.err, false),
                        (sent, filing) -> updates.add(ledger.file(filing)))
                .readAll();
        Map<InputOutcome, Long> outcomes =
                new EnumMap<>(updates.stream().collect(groupingBy(FilingResult::outcome, counting())));
        outcomes.put(InputOutcome.REJECTED, (long) garbage.size());
        assertThat(outcomes).containsKeys(InputOutcome.ACCEPTED, InputOutcome.REPEATED);

        totals.awaitAccounted(updates.size() + (long) garbage.size(), service);
        service.eventually(() -> {
            for (InputOutcome outcome : InputOutcome.values()) {
                assertThat((long) service.metric("solvency_input_records\\{outcome=\"" + outcome.field()))
                        .as(outcome.field())
                        .isEqualTo(outcomes.getOrDefault(outcome, 0L));
            }
        });
        for (String topic : List.of("alerts", "warnings")) {
            assertThat(TestJson.byCompany(service.tail(topic)))
                    .as(topic)
                    .isNotEmpty()
                    .isEqualTo(TestJson.byCompany(offline("--" + topic)));
        }
        List<JsonNode> assessments = service.tail("assessments");
        assertThat(assessments.size())
                .as("assessments sent")
                .isEqualTo(updates.stream()
                        .mapToInt(each -> each.assessments().size() + (each.withdrawn() ? 1 : 0))
                        .sum());
        assertFinal(service, assessments, offline());
        List<String> places = new ArrayList<>();
        for (Future<RecordMetadata> each : garbage) {
            places.add(each.get().partition() + " " + each.get().offset());
        }
        assertThat(TestJson.fields(service.tail("rejected"), "source_partition", "source_offset").stream()
                        .sorted()
                        .toList())
                .isEqualTo(places.stream().sorted().toList());
    }

    /** What {@code assess} prints for the whole load. */
    List<JsonNode> offline(Object... flags) {
        return CommandResult.run(Stream.concat(Stream.of("assess", "--format", "jsonl", file), Stream.of(flags))
                        .toArray())
                .events();
    }

    /** The assessments that stand, and the sector gauges, against the offline ones. */
    static void assertFinal(JarProcess service, List<JsonNode> published, List<JsonNode> offline) {
        List<JsonNode> standing = List.copyOf(TestJson.compacted(published));
        assertThat(standing.size()).as("assessments that stand").isEqualTo(offline.size());
        IntStream.range(0, offline.size())
                .forEach(i -> assertThat((Object) standing.get(i)).isEqualTo(offline.get(i)));
        Map<String, List<JsonNode>> groups = latest(offline).values().stream()
                .collect(groupingBy(
                        each -> "\\{sector=\"" + new Kved(each.get("kved").asText()).section() + "\",standing=\""
                                + each.get("standing").asText() + "\""));
        service.eventually(() -> {
            assertThat(service.metric("solvency_companies\\{"))
                    .isEqualTo(latest(offline).size());
            for (var group : groups.entrySet()) {
                assertThat(service.metric("solvency_companies" + group.getKey()))
                        .isEqualTo(group.getValue().size());
                assertThat((long) service.metric("solvency_liabilities_hryvnias" + group.getKey()))
                        .isEqualTo(group.getValue().stream()
                                .mapToLong(each -> Hryvnias.ofThousands(
                                        each.path("liabilities").asDouble()))
                                .sum());
            }
        });
    }

    /** Each company's last assessment. */
    static Map<String, JsonNode> latest(List<JsonNode> assessments) {
        return assessments.stream()
                .collect(toMap(each -> each.get("company_id").asText(), each -> each, (earlier, later) -> later));
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        totals.close();
    }
}
