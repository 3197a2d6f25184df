package org.solvencywatch.cluster;

import static java.util.stream.Collectors.joining;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.common.ElectionType;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.wire.kafka.KafkaCluster;

/** Three Kafka processes, each a broker and a controller, with three replicas of everything and two to be in sync. */
final class ReplicatedKafka implements AutoCloseable {
    private static final int NODES = 3;

    private final List<ClusterMember> brokers = new ArrayList<>();
    private final String address;
    private final Admin admin;

    ReplicatedKafka(Path folder, Map<String, String> overrides) throws IOException {
        int[] ports = IntStream.range(0, 2 * NODES).map(i -> StablePorts.next()).toArray();
        String voters = IntStream.range(0, NODES)
                .mapToObj(id -> id + "@127.0.0.1:" + ports[NODES + id])
                .collect(joining(","));
        for (int id = 0; id < NODES; id++) {
            Map<String, String> settings = new HashMap<>(Map.of(
                    "node.id",
                    "" + id,
                    "listeners",
                    "PLAINTEXT://127.0.0.1:" + ports[id] + ",CONTROLLER://127.0.0.1:" + ports[NODES + id],
                    "controller.quorum.voters",
                    voters,
                    "default.replication.factor",
                    "3",
                    "min.insync.replicas",
                    "2"));
            settings.putAll(overrides);
            brokers.add(KafkaNode.start(folder.resolve("broker" + id), JarProcess.BRIEF, settings));
        }
        address = IntStream.range(0, NODES)
                .mapToObj(id -> "127.0.0.1:" + ports[id])
                .collect(joining(","));
        admin = new KafkaCluster(address, "any", Map.of()).admin();
    }

    String address() {
        return address;
    }

    List<ClusterMember> brokers() {
        return brokers;
    }

    ClusterMember leaderOf(String topic) {
        return ask(() -> brokers.get(admin.describeTopics(List.of(topic))
                .allTopicNames()
                .get()
                .get(topic)
                .partitions()
                .get(0)
                .leader()
                .id()));
    }

    /** That of the transaction that began last. */
    ClusterMember transactionCoordinator() {
        return ask(() -> {
            List<String> ids = admin.listTransactions().all().get().stream()
                    .map(TransactionListing::transactionalId)
                    .toList();
            return brokers.get(admin.describeTransactions(ids).all().get().values().stream()
                    .max(Comparator.comparing(
                            each -> each.transactionStartTimeMs().orElse(0)))
                    .orElseThrow()
                    .coordinatorId());
        });
    }

    /** Whether every broker is up and has all of every partition. */
    boolean isInSync() throws InterruptedException {
        try {
            var names = admin.listTopics(new ListTopicsOptions().listInternal(true))
                    .names()
                    .get();
            return admin.describeCluster().nodes().get().size() == NODES
                    && admin.describeTopics(names).allTopicNames().get().values().stream()
                            .flatMap(topic -> topic.partitions().stream())
                            .allMatch(partition -> partition.isr().size() == NODES);
        } catch (ExecutionException e) {
            return false;
        }
    }

    /** Gives each broker back the partitions that it led, as Kafka itself does every five minutes. */
    void rebalanceLeaders() {
        ask(() -> admin.electLeaders(ElectionType.PREFERRED, null).partitions().get());
    }

    private static <T> T ask(Callable<T> question) {
        return await().atMost(JarProcess.PATIENCE).ignoreExceptions().until(question, answer -> true);
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        brokers.forEach(ClusterMember::close);
    }
}
