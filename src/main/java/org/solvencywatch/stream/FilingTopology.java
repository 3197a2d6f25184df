package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;
import static org.apache.kafka.streams.KeyValue.pair;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Branched;
import org.apache.kafka.streams.kstream.BranchedKStream;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.state.TotalsCodec;
import org.solvencywatch.stream.processor.HistoryStore;
import org.solvencywatch.stream.processor.InputRollUpProcessor;
import org.solvencywatch.stream.processor.MonitorInput;
import org.solvencywatch.stream.processor.MonitorInput.CountRejection;
import org.solvencywatch.stream.processor.MonitorInput.NewFiling;
import org.solvencywatch.stream.processor.MonitorOutput.InputPartial;
import org.solvencywatch.stream.processor.MonitorOutput.NewAlert;
import org.solvencywatch.stream.processor.MonitorOutput.NewAssessment;
import org.solvencywatch.stream.processor.MonitorOutput.NewWarning;
import org.solvencywatch.stream.processor.MonitorOutput.SectorPartial;
import org.solvencywatch.stream.processor.MonitorProcessor;
import org.solvencywatch.stream.processor.ProcessorDependencies;
import org.solvencywatch.stream.processor.SectorRollUpProcessor;
import org.solvencywatch.stream.processor.ValidationProcessor;
import org.solvencywatch.stream.processor.ValidationResult.Invalid;
import org.solvencywatch.stream.processor.ValidationResult.Valid;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.AssessmentKeys;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;

/**
 * Builds the Kafka Streams topology: validate, repartition by company, monitor, roll up. Internal topics are named
 * after the repartitions and stores, so those names and the order of the three stages must not change.
 */
final class FilingTopology {

    private static final Serde<String> STRING = Serdes.String();
    private static final Serde<byte[]> BYTES = Serdes.ByteArray();

    private final StreamsBuilder builder = new StreamsBuilder();
    private final KafkaCluster cluster;
    private final OutputSerdes serdes;

    private FilingTopology(KafkaCluster cluster, OutputSerdes serdes) {
        this.cluster = cluster;
        this.serdes = serdes;
    }

    static Topology build(KafkaCluster cluster, int partitions, OutputSerdes serdes, ProcessorDependencies shared) {
        var topology = new FilingTopology(cluster, serdes);
        topology.builder.addStateStore(store(HistoryStore.NAME).withCachingEnabled());
        topology.builder.addStateStore(store(SectorRollUpProcessor.STORE));
        topology.rollUp(topology.monitor(topology.validate(shared), partitions, shared));
        return topology.builder.build();
    }

    /** Writes the rejections, and returns the valid filings keyed by the company in their payload. */
    private KStream<String, MonitorInput> validate(ProcessorDependencies shared) {
        var filings = Consumed.with(BYTES, BYTES)
                .withName("read-filings")
                .withTimestampExtractor((record, time) -> arrival(record.timestamp(), shared.clock()));
        var results = builder.stream(cluster.name(Topic.FILINGS), filings)
                .process(() -> new ValidationProcessor(shared), Named.as("validate"))
                .split(Named.as("validated-"));
        var valid = branch(results, "valid", Valid.class, Valid::filing);
        var invalid = branch(results, "invalid", Invalid.class, Invalid::rejection);

        invalid.to(
                cluster.name(Topic.REJECTED),
                Produced.with(BYTES, serdes.rejected()).withName("write-rejected"));
        // Any partition can count a rejection; its offset as the key spreads a flood of them.
        KStream<String, MonitorInput> counts = invalid.map(
                (key, each) -> pair(Long.toString(each.offset()), new CountRejection()), Named.as("key-by-offset"));
        KStream<String, MonitorInput> keyed = valid.map(
                (key, filing) -> pair(filing.company().value(), new NewFiling(filing)), Named.as("key-by-company"));
        return keyed.merge(counts, Named.as("merge-inputs"));
    }

    /** Writes the assessments, alerts and warnings, and returns each partition's totals in the state encoding. */
    @SuppressWarnings("removal") // The partitioner's one abstract method is also its deprecated one.
    private KStream<String, byte[]> monitor(
            KStream<String, MonitorInput> inputs, int partitions, ProcessorDependencies shared) {
        var byCompany = Repartitioned.with(STRING, new MonitorInputSerde()).withName(ProcessingGroup.BY_COMPANY);
        var outputs = inputs.repartition(byCompany.withNumberOfPartitions(partitions))
                .process(() -> new MonitorProcessor(shared), Named.as("monitor"), HistoryStore.NAME)
                .split(Named.as("monitored-"));

        branch(outputs, "assessments", NewAssessment.class, NewAssessment::assessment)
                .to(
                        cluster.name(Topic.ASSESSMENTS),
                        sink(Topic.ASSESSMENTS, serdes.assessments())
                                .withStreamPartitioner((topic, key, value, count) ->
                                        Optional.of(Set.of(AssessmentKeys.partition(key, count)))));
        branch(outputs, "alerts", NewAlert.class, NewAlert::alert)
                .to(cluster.name(Topic.ALERTS), sink(Topic.ALERTS, serdes.alerts()));
        branch(outputs, "warnings", NewWarning.class, NewWarning::warning)
                .to(cluster.name(Topic.WARNINGS), sink(Topic.WARNINGS, serdes.warnings()));
        var sectors = branch(outputs, "sectors", SectorPartial.class, each -> TotalsCodec.encode(each.totals()));
        var counts = branch(outputs, "inputs", InputPartial.class, each -> TotalsCodec.encode(each.totals()));
        return sectors.merge(counts, Named.as("merge-totals"));
    }

    /** Writes the sums. Only the key tells a value's type here, and a serde cannot see it, so each branch decodes. */
    private void rollUp(KStream<String, byte[]> partials) {
        var bySection = Repartitioned.with(STRING, BYTES).withName("by-section").withNumberOfPartitions(1);
        Map<String, KStream<String, byte[]>> branches = partials.repartition(bySection)
                .split(Named.as("partial-"))
                .branch((key, value) -> key.equals(InputRollUpProcessor.KEY), Branched.as("inputs"))
                .defaultBranch(Branched.as("sectors"));

        requireNonNull(branches.get("partial-inputs"))
                .mapValues(TotalsCodec::decodeInputs, Named.as("decode-inputs"))
                .process(InputRollUpProcessor::new, Named.as("roll-up-inputs"), SectorRollUpProcessor.STORE)
                .to(cluster.name(Topic.TOTALS), sink(Topic.TOTALS, serdes.totals()));
        requireNonNull(branches.get("partial-sectors"))
                .mapValues(TotalsCodec::decodeSector, Named.as("decode-sectors"))
                .process(SectorRollUpProcessor::new, Named.as("roll-up-sectors"), SectorRollUpProcessor.STORE)
                .to(cluster.name(Topic.SECTORS), sink(Topic.SECTORS, serdes.sectors()));
    }

    /** Adds a branch for the values of one type, and returns it with those values unwrapped. */
    private static <K, V, T extends V, R> KStream<K, R> branch(
            BranchedKStream<K, V> split, String name, Class<T> type, Function<T, @Nullable R> unwrap) {
        List<KStream<K, V>> added = new ArrayList<>();
        split.branch((key, value) -> type.isInstance(value), Branched.withConsumer(added::add, name));
        return added.get(0).mapValues(value -> unwrap.apply(type.cast(value)), Named.as("unwrap-" + name));
    }

    private static <V> Produced<String, V> sink(Topic topic, Serde<V> serde) {
        return Produced.with(STRING, serde).withName("write-" + topic.suffix());
    }

    /** The values are bytes because each store holds several types, told apart by their keys. */
    private static StoreBuilder<KeyValueStore<String, byte[]>> store(String name) {
        return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), STRING, BYTES);
    }

    /** The default extractor would stop the stream at a record with no timestamp. A future one counts as now. */
    private static long arrival(long timestamp, Clock clock) {
        return timestamp < 0 ? clock.millis() : Math.min(timestamp, clock.millis());
    }
}
