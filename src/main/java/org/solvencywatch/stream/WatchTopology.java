package org.solvencywatch.stream;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.solvencywatch.wire.AssessmentKeys;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Topic;

/** The way of a filing. Nodes, stores and internal topics are named here, and stored data depends on those names. */
final class WatchTopology {
    static final String BY_COMPANY = "by-company";

    private static final Serde<byte[]> BYTES = Serdes.ByteArray();

    /** Makes the processor of one stage for each task. */
    interface Stage extends ProcessorSupplier<byte[], byte[], byte[], Routed> {}

    private WatchTopology() {}

    static Topology build(Cluster cluster, int partitions, Schemas schemas, Shared shared) {
        return build(
                cluster,
                partitions,
                () -> new CheckFilings(schemas, shared),
                () -> new MonitorCompanies(shared),
                () -> new RollUp(shared.writers()));
    }

    @SuppressWarnings("removal") // The partitioner's one abstract method is also its deprecated one.
    static Topology build(Cluster cluster, int partitions, Stage check, Stage monitor, Stage rollUp) {
        StreamsBuilder builder = new StreamsBuilder();
        builder.addStateStore(store(HistoryStore.NAME).withCachingEnabled());
        builder.addStateStore(store(RollUp.STORE));

        KStream<byte[], Routed> checked = builder.stream(
                        cluster.name(Topic.FILINGS),
                        Consumed.with(BYTES, BYTES)
                                .withName("read-filings")
                                .withTimestampExtractor(WatchTopology::arrival))
                .process(check, Named.as("check-filings"));
        take(checked, Routed.Route.REJECTED).to(cluster.name(Topic.REJECTED), sink("write-rejected"));

        KStream<byte[], Routed> monitored = take(checked, Routed.Route.COMPANY)
                .repartition(
                        Repartitioned.with(BYTES, BYTES).withName(BY_COMPANY).withNumberOfPartitions(partitions))
                .process(monitor, Named.as("monitor-companies"), HistoryStore.NAME);
        take(monitored, Routed.Route.ALERTS).to(cluster.name(Topic.ALERTS), sink("write-alerts"));
        take(monitored, Routed.Route.WARNINGS).to(cluster.name(Topic.WARNINGS), sink("write-warnings"));
        take(monitored, Routed.Route.ASSESSMENTS)
                .to(
                        cluster.name(Topic.ASSESSMENTS),
                        sink("write-assessments")
                                .withStreamPartitioner((topic, key, value, count) ->
                                        Optional.of(Set.of(AssessmentKeys.partition(key, count)))));

        KStream<byte[], Routed> summed = take(monitored, Routed.Route.SECTION)
                .repartition(
                        Repartitioned.with(BYTES, BYTES).withName("by-section").withNumberOfPartitions(1))
                .process(rollUp, Named.as("roll-up"), RollUp.STORE);
        take(summed, Routed.Route.SECTORS).to(cluster.name(Topic.SECTORS), sink("write-sectors"));
        take(summed, Routed.Route.TOTALS).to(cluster.name(Topic.TOTALS), sink("write-totals"));
        return builder.build();
    }

    private static KStream<byte[], byte[]> take(KStream<byte[], Routed> stream, Routed.Route route) {
        String name = route.name().toLowerCase(Locale.ROOT);
        return stream.filter((key, routed) -> routed.route() == route, Named.as("select-" + name))
                .mapValues(Routed::value, Named.as("unwrap-" + name));
    }

    private static Produced<byte[], byte[]> sink(String name) {
        return Produced.with(BYTES, BYTES).withName(name);
    }

    private static StoreBuilder<KeyValueStore<String, byte[]>> store(String name) {
        return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), Serdes.String(), BYTES);
    }

    /** The default extractor stops the stream at a record with no timestamp; and none arrives in the future. */
    @SuppressWarnings("UnusedVariable") // The interface has the second parameter.
    private static long arrival(ConsumerRecord<Object, Object> record, long partitionTime) {
        long now = System.currentTimeMillis();
        return record.timestamp() < 0 ? now : Math.min(record.timestamp(), now);
    }
}
