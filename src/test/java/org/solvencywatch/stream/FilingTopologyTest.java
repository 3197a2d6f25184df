package org.solvencywatch.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.solvencywatch.testing.TestFiling.COMPANY;
import static org.solvencywatch.testing.TestFiling.NOW;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.balance;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.TotalsCodec;
import org.solvencywatch.stream.metrics.BacklogTracker;
import org.solvencywatch.stream.metrics.StreamMetrics;
import org.solvencywatch.stream.processor.BackgroundReassessor;
import org.solvencywatch.stream.processor.CommitPace;
import org.solvencywatch.stream.processor.OverdueScanner;
import org.solvencywatch.stream.processor.PartitionTotals;
import org.solvencywatch.stream.processor.ProcessingOptions;
import org.solvencywatch.stream.processor.ProcessorDependencies;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;
import org.solvencywatch.wire.kafka.ReplayHeader;
import org.solvencywatch.wire.registry.SchemaId;
import org.solvencywatch.wire.registry.SchemaLookup;

class FilingTopologyTest {
    private static final KafkaCluster CLUSTER = new KafkaCluster("unused:9092", "test", Map.of());

    private static final Instant CLOCK_TIME = NOW.plusSeconds(3600);
    private static final Duration WAIT = Duration.ofSeconds(20);

    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final BacklogTracker backlog = new BacklogTracker(WAIT);
    private final RocksDbMemory memory = new RocksDbMemory(16 << 20, 2);
    private Instant now = NOW.plusSeconds(1);
    private Topology topology;
    private TopologyTestDriver driver;
    private TestInputTopic<byte[], byte[]> filings;

    @BeforeEach
    @SuppressWarnings("deprecation")
    void start(@TempDir Path state) {
        SchemaLookup schemas = (topic, id) -> switch (((SchemaId.Numeric) id).value()) {
            case 1 -> Topic.FILINGS.schema();
            default ->
                throw new BadRecordException(RejectionReason.UNKNOWN_SCHEMA, "no schema {}", "немає схеми {}", id);
        };
        var options = new ProcessingOptions(RuleCatalogue.DEFAULTS, Language.UK, WAIT);
        var shared = new ProcessorDependencies(
                options,
                schemas,
                new StreamMetrics(meters),
                backlog,
                () -> true,
                new BackgroundReassessor.Throttle(),
                new CommitPace(Clock.systemUTC()),
                Clock.fixed(CLOCK_TIME, ZoneOffset.UTC));
        topology = FilingTopology.build(CLUSTER, 1, OutputSerdes.of(topic -> new EventWriter(2), options), shared);
        driver = new TopologyTestDriver(topology, StreamsProperties.of(CLUSTER, 1, state, "test", memory), now);
        filings = driver.createInputTopic("test.filings", new ByteArraySerializer(), new ByteArraySerializer());
    }

    @AfterEach
    void stop() {
        driver.close();
        memory.close();
    }

    private void file(TestFiling filing) {
        filings.pipeInput(AvroValues.filing(1, filing));
    }

    private List<TestRecord<String, JsonNode>> read(Topic topic) {
        EventReader reader = new EventReader(topic, (any, id) -> topic.schema());
        return driver.createOutputTopic(CLUSTER.name(topic), new StringDeserializer(), (String name, byte[] value) -> {
                    try {
                        return value == null ? null : (JsonNode) EventJson.of(reader.read(value));
                    } catch (BadRecordException e) {
                        throw new AssertionError(e);
                    }
                })
                .readRecordsToList();
    }

    private List<String> read(Topic topic, String... fields) {
        return read(topic).stream()
                .map(each -> each.key() + " "
                        + (each.value() == null
                                ? "tombstone"
                                : TestJson.fields(List.of(each.value()), fields).get(0)))
                .toList();
    }

    @Test
    void outputsAreKeyedByThePayloadAndAWithdrawalLeavesATombstone() {
        filings.pipeInput(
                "some other key".getBytes(UTF_8),
                AvroValues.filing(1, report("2025Q1").company("13066").closing(SHORT)));
        file(report("2025Q2").company("00013066").closing(WEAK));
        file(report("2025Q1").company("13066").revision(1).withdrawn());
        assertThat(read(Topic.ASSESSMENTS, "level"))
                .containsExactly(
                        "00013066/2025Q1 CURRENT",
                        "00013066/2025Q2 CRITICAL",
                        "00013066/2025Q1 tombstone",
                        "00013066/2025Q2 CURRENT");
        assertThat(read(Topic.ALERTS, "kind", "cause"))
                .containsExactly("00013066 RAISED NEW_PERIOD", "00013066 RETRACTED WITHDRAWAL");
    }

    @Test
    void outputsInheritNeitherTimestampNorHeaders() {
        RecordHeaders headers = new RecordHeaders(List.of(new RecordHeader("trace", new byte[1000])));
        filings.pipeInput(new TestRecord<>(
                null, AvroValues.filing(1, report("2025Q1").closing(WEAK).opening(SHORT)), headers, 1L));
        filings.pipeInput(new TestRecord<>(null, new byte[1], headers, 1L));
        assertThat(Stream.of(Topic.ASSESSMENTS, Topic.ALERTS, Topic.REJECTED).flatMap(topic -> read(topic).stream()))
                .hasSize(3)
                .allSatisfy(output -> {
                    assertThat(output.headers()).isEmpty();
                    assertThat(output.getRecordTime()).isAfter(NOW);
                });
    }

    @Test
    void aRejectionCarriesItsPlaceKeyAndBytesAndTheStreamGoesOn() {
        filings.pipeInput("k".getBytes(UTF_8), "not Avro".getBytes(UTF_8));
        filings.pipeInput(null, (byte[]) null);
        filings.pipeInput(new byte[] {0, 0, 0, 0, 9});
        file(report("2025Q1").closing(SOUND));
        assertThat(read(Topic.REJECTED, "reason", "source_topic", "source_offset", "original"))
                .containsExactly(
                        "k NOT_AVRO test.filings 0 bm90IEF2cm8=",
                        "null NULL_VALUE test.filings 1 null",
                        "null UNKNOWN_SCHEMA test.filings 2 AAAAAAk=");
        assertThat(read(Topic.ASSESSMENTS)).hasSize(1);
    }

    @Test
    void anOversizedRecordIsCutToFitItsRejection() {
        filings.pipeInput("k".repeat(2 << 20).getBytes(UTF_8), new byte[2 << 20]);
        TestRecord<String, JsonNode> rejection = read(Topic.REJECTED).get(0);
        assertThat(rejection.key()).hasSize(1024);
        assertThat(rejection.value().get("truncated").asBoolean()).isTrue();
        assertThat(Base64.getDecoder().decode(rejection.value().get("original").asText()))
                .hasSize(FilingLimits.RECORD_BYTES);
    }

    @Test
    void theLargestFilingThatIsAdmittedFitsEveryRecordMadeFromIt() {
        TestFiling largest = report("2025Q1")
                .named("語".repeat(FilingLimits.TEXT_LENGTH), "語".repeat(FilingLimits.TEXT_LENGTH))
                .with(it -> {
                    for (int i = 0; i < FilingLimits.LINES_IN_COLUMN; i++) {
                        String key = String.valueOf((char) ('語' + i)).repeat(FilingLimits.KEY_LENGTH);
                        Stream.of(Form.values())
                                .forEach(form -> Stream.of(it.current(form), it.comparative(form))
                                        .forEach(column -> column.put(key, FilingLimits.AMOUNT)));
                        if (i < FilingLimits.FACTS) {
                            it.facts().put(key, 1.0);
                        }
                    }
                });
        file(largest);
        assertThat(read(Topic.REJECTED)).isEmpty();
        assertThat(Stream.of("test.assessments", "test-watch-history-changelog", "test-watch-by-company-repartition"))
                .allSatisfy(topic -> assertThat(
                                driver.createOutputTopic(topic, new StringDeserializer(), new ByteArrayDeserializer())
                                        .readValuesToList())
                        .isNotEmpty()
                        .allMatch(value -> value.length < 600_000));
    }

    @Test
    void sectorsFollowACompanyThatMovesAndOneThatGoes() {
        file(report("2025Q1").named("A", "10.71").closing(WEAK).opening(SHORT));
        file(report("2025Q1").company("2").named("B", "28.30").closing(balance(0, 5, 5, 1)));
        file(report("2025Q1").company("3").income(PROFIT));
        driver.advanceWallClockTime(PartitionTotals.DELAY);
        List<TestRecord<String, JsonNode>> sectors = read(Topic.SECTORS);
        assertThat(sectors).extracting(TestRecord::key).containsExactly("C", "UNKNOWN");
        assertThat(sectors.get(0).value().at("/by_standing/CRITICAL").toString())
                .isEqualTo("{\"companies\":1,\"liabilities\":100.0,\"suspect_liabilities\":0.0}");
        assertThat(sectors.get(0).value().at("/by_level/SOLVENT").toString())
                .isEqualTo("{\"companies\":1,\"liabilities\":1.0,\"suspect_liabilities\":0.0}");

        file(report("2025Q2").named("A", "46.90").closing(SOUND));
        file(report("2025Q1").company("3").revision(1).withdrawn());
        driver.advanceWallClockTime(PartitionTotals.DELAY);
        assertThat(read(Topic.SECTORS, "companies", "liabilities"))
                .containsExactly("C 1 1.0", "G 1 100.0", "UNKNOWN 0 0.0");
    }

    /** Lets time pass with the broker reporting so many records that do not move. */
    private void pass(int seconds, int stuck) {
        for (int i = 0; i < seconds; i++) {
            now = now.plusSeconds(1);
            backlog.observe(
                    Map.of(new TopicPartition("in", 0), new ProcessingGroup.Offsets(0, stuck)), now.toEpochMilli());
            driver.advanceWallClockTime(Duration.ofSeconds(1));
        }
    }

    private void skip(int days) {
        now = now.plus(Duration.ofDays(days));
        driver.advanceWallClockTime(Duration.ofDays(days));
        pass(30, 0);
    }

    @Test
    void warningsAreKeyedByCompanyWordedInTheChosenLanguageAndCounted() {
        file(report("2026Q1").stating("1300=10 1495=-1 litigation=1"));
        file(report("2026Q1").revision(1).stating("1300=10 1495=1"));
        List<TestRecord<String, JsonNode>> warnings = read(Topic.WARNINGS);
        assertThat(warnings).extracting(TestRecord::key).containsExactly(COMPANY, COMPANY);
        assertThat(warnings.get(0).value().get("raised").findValuesAsText("code"))
                .containsExactly("NEGATIVE_EQUITY", "LITIGATION");
        assertThat(warnings.get(0).value().get("message").asText()).contains("власний капітал -1 < 0");
        assertThat(warnings.get(1).value().at("/cleared/0/code").asText()).isEqualTo("NEGATIVE_EQUITY");
        assertThat(warnings.get(1).value().get("active").toString()).isEqualTo("[\"LITIGATION\"]");
        assertThat(meters.scrape())
                .contains("solvency_signals_total{change=\"cleared\",code=\"NEGATIVE_EQUITY\",tier=\"SERIOUS\"} 1.0");
    }

    @Test
    void theClockRaisesAnOverdueReportOnceAndLetsItLapse() {
        file(report("2026Q1").closing(SOUND));
        skip(89);
        assertThat(read(Topic.WARNINGS))
                .as("29 August is the last day of grace")
                .isEmpty();
        skip(1);
        assertThat(read(Topic.WARNINGS, "cause", "sequence")).containsExactly(COMPANY + " CLOCK 1");
        skip(1);
        assertThat(read(Topic.WARNINGS)).isEmpty();
        skip(340);
        assertThat(read(Topic.WARNINGS))
                .singleElement()
                .matches(each -> each.value().at("/cleared/0/code").asText().equals("FILING_OVERDUE"));
    }

    @Test
    void anOverdueReportWaitsForTheBacklogAndForTheCompanysNextFiling() {
        file(report("2025Q2").closing(SOUND));
        pass(60, 1);
        assertThat(read(Topic.WARNINGS)).as("a record is waiting").isEmpty();
        file(report("2025Q3").closing(SOUND));
        pass(15, 0);
        file(report("2025Q4").closing(SOUND));
        pass(15, 0);
        assertThat(read(Topic.WARNINGS)).as("its reports keep coming").isEmpty();
        pass(10, 0);
        assertThat(read(Topic.WARNINGS, "cause")).containsExactly(COMPANY + " CLOCK");
        file(report("2026Q1").closing(SOUND));
        pass(30, 0);
        assertThat(read(Topic.WARNINGS, "cause", "sequence")).containsExactly(COMPANY + " NEW_PERIOD 2");
    }

    @Test
    void theWalkReachesEveryCompanyWhateverItsId() {
        List<String> ids = Stream.concat(
                        IntStream.range(0, OverdueScanner.SLICE).mapToObj(i -> "a" + i), Stream.of("-", "a999-", "я"))
                .toList();
        ids.forEach(id -> file(report("2026Q1").company(id).closing(SOUND)));
        skip(100);
        assertThat(read(Topic.WARNINGS)).extracting(TestRecord::key).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void everyInputIsCountedOnce() {
        file(report("2025Q1").revision(1).closing(WEAK).opening(SHORT));
        file(report("2025Q1").revision(1).closing(WEAK).opening(SHORT));
        file(report("2025Q1").closing(SOUND));
        file(report("2025Q1"));
        driver.advanceWallClockTime(PartitionTotals.DELAY);

        assertThat(read(Topic.TOTALS, "accepted", "superseded", "repeated", "rejected"))
                .containsExactly("filings 1 1 1 1");
        assertThat(meters.scrape())
                .contains(
                        "solvency_filings_total{outcome=\"accepted\"} 1.0",
                        "solvency_filings_total{outcome=\"repeated\"} 1.0",
                        "solvency_filings_total{outcome=\"superseded\"} 1.0",
                        "solvency_filings_total{outcome=\"rejected\"} 1.0",
                        "solvency_rejections_total{reason=\"EMPTY_FILING\"} 1.0",
                        "solvency_alerts_total{kind=\"RAISED\",level=\"CRITICAL\"} 1.0",
                        "solvency_processing_seconds_count 3");
    }

    @Test
    void aReplayedFilingKeepsThePlaceThatItHadWhenItFirstCame() {
        Function<String, byte[]> undated = balance -> AvroValues.filing(
                1, report("2025Q1").closing(balance).opening(SHORT).with(it -> it.filedAt(null)));
        BiConsumer<String, Integer> replay = (balance, second) -> filings.pipeInput(new TestRecord<>(
                null,
                undated.apply(balance),
                new RecordHeaders(List.of(ReplayHeader.of(NOW.plusSeconds(second)))),
                NOW.plusSeconds(100)));
        filings.pipeInput(null, undated.apply(SOUND), NOW.plusSeconds(10));

        replay.accept(WEAK, 9);
        replay.accept(WEAK, 10);
        assertThat(read(Topic.ALERTS)).isEmpty();

        replay.accept(SHORT, 11);
        replay.accept(WEAK, 12);
        replay.accept(SHORT, 11);
        replay.accept(WEAK, 12);
        assertThat(read(Topic.ALERTS, "kind")).containsExactly(COMPANY + " RAISED");
    }

    /** Stored data depends on the numbers of the sub-topologies, and on the names of their topics and stores. */
    @Test
    void theTopologyIsAsDescribed() throws IOException {
        assertThat(topology.describe().toString().strip())
                .isEqualToNormalizingNewlines(Files.readString(Path.of("src/test/resources/golden/topology.txt"))
                        .strip());
    }

    @Test
    void theInternalTopicsHoldTheStateEncoding() {
        TestFiling filing = report("2025Q1").named("A", "10.71").closing(WEAK);
        file(filing);
        filings.pipeInput(new byte[1]);
        driver.advanceWallClockTime(PartitionTotals.DELAY);

        assertThat(internal("by-company"))
                .containsExactly(entry(COMPANY, FilingCodec.encode(filing.admitted())), entry("1", new byte[0]));
        Map<String, byte[]> partials = internal("by-section");
        assertThat(partials).containsOnlyKeys("C", "filings");
        assertThat(TotalsCodec.decodeInputs(partials.get("filings"))).isEqualTo(Map.of(0, new InputTotals(1, 0, 0, 1)));
        assertThat(TotalsCodec.decodeSector(partials.get("C"))
                        .byPartition()
                        .get(0)
                        .total()
                        .companies())
                .isOne();
    }

    private Map<String, byte[]> internal(String name) {
        Map<String, byte[]> records = new LinkedHashMap<>();
        driver.createOutputTopic(
                        "test-watch-" + name + "-repartition", new StringDeserializer(), new ByteArrayDeserializer())
                .readKeyValuesToList()
                .forEach(each -> records.put(each.key, each.value));
        return records;
    }

    @Test
    void theGivenClockSaysWhichPeriodsHaveEndedAndCapsTheArrival() {
        filings.pipeInput(
                null, AvroValues.filing(1, report("2026Q2").closing(SOUND)), CLOCK_TIME.plus(Duration.ofDays(90)));

        assertThat(read(Topic.REJECTED, "reason", "arrived_at", "rejected_at"))
                .containsExactly("null PERIOD_NOT_ENDED " + CLOCK_TIME + " " + CLOCK_TIME);
    }

    @Test
    void aRejectionHasItsMessageInBothLanguages() {
        filings.pipeInput(null, AvroValues.filing(1, report("2026Q2").closing(SOUND)), CLOCK_TIME);

        assertThat(read(Topic.REJECTED, "message", "message_uk"))
                .containsExactly("null 2026Q2 has not ended: its last day is 2026-06-30"
                        + " період 2026Q2 ще не закінчився: його останній день — 30.06.2026");
    }

    @Test
    void withdrawingTheOnlyReportClearsItsOverdueWarning() {
        file(report("2026Q1").closing(SOUND));
        skip(100);
        file(report("2026Q1").revision(1).withdrawn());
        skip(1);

        assertThat(read(Topic.WARNINGS))
                .extracting(each ->
                        each.value().get("cause").asText() + " " + each.value().get("active"))
                .containsExactly("CLOCK [\"FILING_OVERDUE\"]", "WITHDRAWAL []");
    }
}
