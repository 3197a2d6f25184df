package org.solvencywatch.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.Outcome;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.state.Archive;
import org.solvencywatch.state.CompanyCodec;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.TotalsCodec;
import org.solvencywatch.testing.Population;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.EventWriter;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.RegistryClient;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicSetup;

/**
 * What the engine can do at best: the service's topology and settings, with processors that decode and analyse nothing.
 * For each filing they read the company, and write the bytes that the real ones wrote for its original, recorded beforehand.
 */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
public final class Ceiling {
    private record Output(Routed.Route route, String keyEnding, byte[] value) {}

    private record Recording(
            byte[] checked, byte[] company, String periodEnding, byte[] period, byte[] tally, List<Output> sent) {}

    private Ceiling() {}

    /** A record's key tells the ceiling its company and its original; the service ignores keys. */
    public static byte[] key(Population.Copy copy) {
        return ByteBuffer.allocate(12)
                .put(copy.code().getBytes(UTF_8))
                .putInt(copy.original().number())
                .array();
    }

    /** Takes the broker, the registry, and the two numbers of the population. */
    public static void main(String[] args) throws Refusal {
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT")).setLevel(ch.qos.logback.classic.Level.WARN);
        Cluster cluster = new Cluster(args[0], "ceiling", Map.of());
        RegistryClient registry = new RegistryClient(URI.create(args[1]), null, null);
        try (Admin admin = cluster.admin()) {
            Stream.of(Topic.values())
                    .forEach(topic -> new TopicSetup(cluster, admin).ensure(topic, TopicSetup.DEFAULT_PARTITIONS));
        }
        Writers writers = Writers.of(topic -> EventWriter.register(topic, cluster, registry));
        List<Recording> recordings =
                record(new Population(Integer.parseInt(args[2]), Integer.parseInt(args[3])), writers);
        Backlog backlog = new Backlog(Duration.ZERO);
        new LagGauges(
                cluster, cluster.admin(), backlog, new PrometheusMeterRegistry(PrometheusConfig.DEFAULT), new Health());
        Topology topology = WatchTopology.build(
                cluster,
                TopicSetup.DEFAULT_PARTITIONS,
                () -> new Pass(recordings, backlog),
                () -> new Store(recordings, backlog),
                () -> new RollUp(writers));
        StateMemory memory = new StateMemory((long) Instance.DEFAULT_STATE_MB << 20, TopicSetup.DEFAULT_PARTITIONS + 1);
        KafkaStreams streams = new KafkaStreams(
                topology,
                StreamSettings.of(cluster, TopicSetup.DEFAULT_PARTITIONS, Path.of("ceiling-state"), "ceiling", memory));
        streams.setStateListener((now, before) -> System.out.println(now));
        streams.start();
    }

    private static List<Recording> record(Population population, Writers writers) throws Refusal {
        Archive archive = new Archive();
        Monitor monitor = new Monitor(Catalogue.DEFAULTS);
        List<Recording> recordings = new ArrayList<>();
        Tally tally = Tally.EMPTY;
        for (Population.Original original : population.originals()) {
            Filing filing = Admission.admit(original.filing(), Instant.now());
            Update update = archive.file(filing, monitor);
            List<Output> sent = new ArrayList<>();
            update.assessments()
                    .forEach(each -> sent.add(new Output(
                            Routed.Route.ASSESSMENTS,
                            "/" + each.period(),
                            writers.assessments().write(Events.of(each, Language.EN)))));
            update.warnings()
                    .forEach(each -> sent.add(new Output(
                            Routed.Route.WARNINGS, "", writers.warnings().write(Events.of(each, Language.EN)))));
            update.alerts()
                    .forEach(each -> sent.add(
                            new Output(Routed.Route.ALERTS, "", writers.alerts().write(Events.of(each, Language.EN)))));
            tally = update.company().share() == null
                    ? tally
                    : tally.plus(update.company().share());
            recordings.add(new Recording(
                    ByteBuffer.wrap(FilingCodec.encode(filing))
                            .putInt(0, original.number())
                            .array(),
                    CompanyCodec.encode(update.company()),
                    "/" + filing.period(),
                    FilingCodec.encode(update.file()),
                    TotalsCodec.encode(new TotalsCodec.Tallies(Map.of(0, tally), "")),
                    sent));
        }
        return recordings;
    }

    private abstract static class Stage extends ContextualProcessor<byte[], byte[], byte[], Routed> {
        final List<Recording> recordings;
        private final Backlog backlog;
        PromptCommit commit;

        Stage(List<Recording> recordings, Backlog backlog) {
            this.recordings = recordings;
            this.backlog = backlog;
        }

        @Override
        public void init(ProcessorContext<byte[], Routed> context) {
            super.init(context);
            commit = new PromptCommit(context, backlog);
        }
    }

    private static final class Pass extends Stage {
        Pass(List<Recording> recordings, Backlog backlog) {
            super(recordings, backlog);
        }

        @Override
        public void process(Record<byte[], byte[]> record) {
            commit.soon();
            byte[] checked =
                    recordings.get(ByteBuffer.wrap(record.key()).getInt(8)).checked();
            context()
                    .forward(Routed.to(
                            Routed.Route.COMPANY, Arrays.copyOf(record.key(), 8), checked, record.timestamp()));
        }
    }

    private static final class Store extends Stage {
        private KeyValueStore<String, byte[]> store;
        private PartitionTotals totals;

        Store(List<Recording> recordings, Backlog backlog) {
            super(recordings, backlog);
        }

        @Override
        public void init(ProcessorContext<byte[], Routed> context) {
            super.init(context);
            store = context.getStateStore(HistoryStore.NAME);
            totals = new PartitionTotals(
                    context, new HistoryStore(store, context.taskId().partition()), () -> "");
        }

        @Override
        public void process(Record<byte[], byte[]> record) {
            commit.soon();
            Recording recording = recordings.get(ByteBuffer.wrap(record.value()).getInt());
            String company = new String(record.key(), UTF_8);
            store.get("c/" + company);
            store.put("c/" + company, recording.company());
            store.put("p/" + company + recording.periodEnding(), recording.period());
            store.put("tally", recording.tally());
            totals.count(Outcome.ACCEPTED);
            recording
                    .sent()
                    .forEach(each -> context()
                            .forward(Routed.to(
                                    each.route(), company + each.keyEnding(), each.value(), record.timestamp())));
        }
    }
}
