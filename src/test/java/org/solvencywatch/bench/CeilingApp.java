package org.solvencywatch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.state.CompanyStateCodec;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.state.TotalsCodec;
import org.solvencywatch.stream.InstanceConfig;
import org.solvencywatch.stream.RocksDbMemory;
import org.solvencywatch.stream.StreamsClientSupplier;
import org.solvencywatch.stream.StreamsProperties;
import org.solvencywatch.stream.metrics.BacklogTracker;
import org.solvencywatch.stream.metrics.LagGauges;
import org.solvencywatch.stream.metrics.ServiceHealth;
import org.solvencywatch.stream.processor.CommitPace;
import org.solvencywatch.stream.processor.EarlyCommitter;
import org.solvencywatch.stream.processor.HistoryStore;
import org.solvencywatch.stream.processor.InputRollUpProcessor;
import org.solvencywatch.stream.processor.MonitorOutput;
import org.solvencywatch.stream.processor.PartitionTotals;
import org.solvencywatch.stream.processor.SectorRollUpProcessor;
import org.solvencywatch.testing.LoadPopulation;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.kafka.AssessmentKeys;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;
import org.solvencywatch.wire.registry.RegistryClient;

/**
 * What the engine can do at best: the service's stages, topics, stores and settings, with processors that decode and analyse nothing.
 * For each filing they read the company, and write the bytes that the real ones wrote for its original, recorded beforehand.
 */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
public final class CeilingApp {
    private record Output(Topic topic, String keyEnding, byte[] value) {}

    private record Recording(
            byte[] checked, byte[] company, String periodEnding, byte[] period, byte[] tally, List<Output> sent) {}

    private CeilingApp() {}

    /** A record's key tells the ceiling its company and its original; the service ignores keys. */
    public static byte[] key(LoadPopulation.Copy copy) {
        return ByteBuffer.allocate(12)
                .put(copy.code().getBytes(UTF_8))
                .putInt(copy.original().number())
                .array();
    }

    /** Takes the broker, the registry, and the two numbers of the population. */
    public static void main(String[] args) throws BadRecordException {
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT")).setLevel(ch.qos.logback.classic.Level.WARN);
        KafkaCluster cluster = new KafkaCluster(args[0], "ceiling", Map.of());
        RegistryClient registry = new RegistryClient(URI.create(args[1]));
        try (Admin admin = cluster.admin()) {
            Stream.of(Topic.values())
                    .forEach(topic -> new TopicCreator(cluster, admin).ensure(topic, TopicCreator.DEFAULT_PARTITIONS));
        }
        Map<Topic, EventWriter> writers = new EnumMap<>(Topic.class);
        for (Topic topic : Topic.values()) {
            writers.put(topic, new EventWriter(registry.register(cluster.subject(topic), topic.schema())));
        }
        List<Recording> recordings =
                record(new LoadPopulation(Integer.parseInt(args[2]), Integer.parseInt(args[3])), writers);
        BacklogTracker backlog = new BacklogTracker(Duration.ZERO);
        new LagGauges(
                cluster,
                cluster.admin(),
                backlog,
                new PrometheusMeterRegistry(PrometheusConfig.DEFAULT),
                new ServiceHealth(),
                Clock.systemUTC());
        CommitPace pace = new CommitPace(Clock.systemUTC());
        Topology topology = topology(
                cluster, recordings, context -> new EarlyCommitter(context, backlog, pace), writers.get(Topic.TOTALS));
        RocksDbMemory memory =
                new RocksDbMemory((long) InstanceConfig.DEFAULT_STATE_MB << 20, TopicCreator.DEFAULT_PARTITIONS + 1);
        KafkaStreams streams = new KafkaStreams(
                topology,
                StreamsProperties.of(
                        cluster,
                        Math.min(Runtime.getRuntime().availableProcessors(), TopicCreator.DEFAULT_PARTITIONS),
                        Path.of("ceiling-state"),
                        "ceiling",
                        memory),
                new StreamsClientSupplier(pace));
        streams.setStateListener((now, before) -> System.out.println(now));
        streams.start();
    }

    @SuppressWarnings("removal") // The partitioner's one abstract method is also its deprecated one.
    private static Topology topology(
            KafkaCluster cluster,
            List<Recording> recordings,
            Function<ProcessorContext<?, ?>, EarlyCommitter> committers,
            EventWriter totals) {
        var bytes = Serdes.ByteArray();
        var sink = Produced.with(Serdes.String(), bytes);
        StreamsBuilder builder = new StreamsBuilder();
        for (String store : List.of(HistoryStore.NAME, SectorRollUpProcessor.STORE)) {
            var plain = Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(store), Serdes.String(), bytes);
            builder.addStateStore(store.equals(HistoryStore.NAME) ? plain.withCachingEnabled() : plain);
        }
        var outputs = builder.stream(cluster.name(Topic.FILINGS), Consumed.with(bytes, bytes))
                .process(() -> new Pass(recordings, committers))
                .repartition(Repartitioned.with(Serdes.String(), bytes)
                        .withName("by-company")
                        .withNumberOfPartitions(TopicCreator.DEFAULT_PARTITIONS))
                .process(() -> new Store(recordings, committers), HistoryStore.NAME);
        outputs.filter((key, value) -> value instanceof Output)
                .mapValues(Output.class::cast)
                .to(
                        (key, output, context) -> cluster.name(output.topic()),
                        Produced.with(
                                        Serdes.String(),
                                        Serdes.<Output>serdeFrom(
                                                (topic, output) -> output.value(), (topic, data) -> null))
                                .withStreamPartitioner(
                                        (topic, key, output, count) -> output.topic() == Topic.ASSESSMENTS
                                                ? Optional.of(Set.of(AssessmentKeys.partition(key, count)))
                                                : Optional.empty()));
        outputs.filter((key, value) -> value instanceof MonitorOutput.InputPartial)
                .mapValues(value -> TotalsCodec.encode(((MonitorOutput.InputPartial) value).totals()))
                .repartition(Repartitioned.with(Serdes.String(), bytes)
                        .withName("by-section")
                        .withNumberOfPartitions(1))
                .mapValues(TotalsCodec::decodeInputs)
                .process(InputRollUpProcessor::new, SectorRollUpProcessor.STORE)
                .mapValues(sum -> totals.write(EventMapper.of(sum)))
                .to(cluster.name(Topic.TOTALS), sink);
        return builder.build();
    }

    private static List<Recording> record(LoadPopulation population, Map<Topic, EventWriter> writers)
            throws BadRecordException {
        OfflineHistories histories = new OfflineHistories();
        CompanyMonitor monitor = new CompanyMonitor(RuleCatalogue.DEFAULTS);
        List<Recording> recordings = new ArrayList<>();
        SectorTotals tally = SectorTotals.EMPTY;
        for (LoadPopulation.Original original : population.originals()) {
            Filing filing = FilingValidator.validate(original.filing(), Instant.now());
            FilingResult update = histories.apply(filing, monitor);
            List<Output> sent = new ArrayList<>();
            update.assessments()
                    .forEach(each -> sent.add(new Output(
                            Topic.ASSESSMENTS,
                            "/" + each.period(),
                            writers.get(Topic.ASSESSMENTS).write(EventMapper.of(each, Language.EN)))));
            update.warnings()
                    .forEach(each -> sent.add(new Output(
                            Topic.WARNINGS, "", writers.get(Topic.WARNINGS).write(EventMapper.of(each, Language.EN)))));
            update.alerts()
                    .forEach(each -> sent.add(new Output(
                            Topic.ALERTS, "", writers.get(Topic.ALERTS).write(EventMapper.of(each, Language.EN)))));
            tally = update.company().share() == null
                    ? tally
                    : tally.plus(update.company().share());
            recordings.add(new Recording(
                    ByteBuffer.wrap(FilingCodec.encode(filing))
                            .putInt(0, original.number())
                            .array(),
                    CompanyStateCodec.encode(update.company()),
                    "/" + filing.period(),
                    FilingCodec.encode(update.storedPeriod()),
                    TotalsCodec.encode(new TotalsCodec.SectorPartials(Map.of(0, tally), "")),
                    sent));
        }
        return recordings;
    }

    private abstract static class Stage<K, V> extends ContextualProcessor<K, byte[], String, V> {
        final List<Recording> recordings;
        private final Function<ProcessorContext<?, ?>, EarlyCommitter> committers;
        EarlyCommitter commit;

        Stage(List<Recording> recordings, Function<ProcessorContext<?, ?>, EarlyCommitter> committers) {
            this.recordings = recordings;
            this.committers = committers;
        }

        @Override
        public void init(ProcessorContext<String, V> context) {
            super.init(context);
            commit = committers.apply(context);
        }
    }

    private static final class Pass extends Stage<byte[], byte[]> {
        Pass(List<Recording> recordings, Function<ProcessorContext<?, ?>, EarlyCommitter> committers) {
            super(recordings, committers);
        }

        @Override
        public void process(Record<byte[], byte[]> record) {
            commit.commitSoon();
            byte[] checked =
                    recordings.get(ByteBuffer.wrap(record.key()).getInt(8)).checked();
            context().forward(new Record<>(new String(record.key(), 0, 8, UTF_8), checked, record.timestamp()));
        }
    }

    private static final class Store extends Stage<String, Object> {
        private KeyValueStore<String, byte[]> store;
        private PartitionTotals totals;

        Store(List<Recording> recordings, Function<ProcessorContext<?, ?>, EarlyCommitter> committers) {
            super(recordings, committers);
        }

        @Override
        public void init(ProcessorContext<String, Object> context) {
            super.init(context);
            store = context.getStateStore(HistoryStore.NAME);
            totals = new PartitionTotals(
                    context, new HistoryStore(store, context.taskId().partition()), () -> "");
        }

        @Override
        public void process(Record<String, byte[]> record) {
            commit.commitSoon();
            Recording recording = recordings.get(ByteBuffer.wrap(record.value()).getInt());
            String company = record.key();
            store.get("c/" + company);
            store.put("c/" + company, recording.company());
            store.put("p/" + company + recording.periodEnding(), recording.period());
            store.put("tally", recording.tally());
            totals.count(InputOutcome.ACCEPTED);
            recording
                    .sent()
                    .forEach(each ->
                            context().forward(new Record<>(company + each.keyEnding(), each, record.timestamp())));
        }
    }
}
