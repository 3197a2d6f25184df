package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.embedded.EmbeddedBroker;
import org.solvencywatch.embedded.EmbeddedRegistry;
import org.solvencywatch.embedded.LoopbackPorts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.TopicCreator;

/** The long wait between quarters, on a broker that forgets an idle producer within seconds. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class QuietClusterIT {
    private Path folder;
    private EmbeddedBroker broker;
    private EmbeddedRegistry registry;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        broker = new EmbeddedBroker(
                folder.resolve("broker"),
                LoopbackPorts.freePort(0),
                Map.of(
                        // Shorter than the two seconds between an idle processor's commits.
                        "transactional.id.expiration.ms",
                        "1000",
                        "transaction.remove.expired.transaction.cleanup.interval.ms",
                        "100",
                        "producer.id.expiration.ms",
                        "1000",
                        "producer.id.expiration.check.interval.ms",
                        "250"));
        registry = new EmbeddedRegistry(folder.resolve("schemas.json"), 0);
    }

    @AfterAll
    void stop() {
        registry.close();
        broker.close();
    }

    private JarProcess run(String prefix, String... flags) throws Exception {
        var settings = JarProcess.settings(
                "BOOTSTRAP_SERVERS",
                broker.bootstrapServers(),
                "REGISTRY_URL",
                registry.url().toString(),
                "TOPIC_PREFIX",
                prefix,
                "DATA_DIR",
                prefix);
        JarProcess service = new JarProcess(
                folder,
                settings,
                Stream.concat(Stream.of("run", "--no-console"), Stream.of(flags))
                        .toArray(String[]::new));
        service.awaitReady();
        return service;
    }

    @Test
    void itGoesOnAfterItsTransactionalIdsHaveExpired() throws Exception {
        String stories = Files.readString(DemoFilingsFile.write(folder));
        try (JarProcess service = run("idle");
                Admin admin = service.cluster(Map.of()).admin()) {
            for (int round = 0; round < Integer.getInteger("faults.rounds", 1) + 1; round++) {
                service.eventually(
                        () -> assertThat(admin.listTransactions().all().get())
                                .noneMatch(each -> each.transactionalId().startsWith("idle-")));
                service.ingestAndMatchOffline(Files.writeString(
                        folder.resolve("round.jsonl"),
                        stories.replace("\"company_id\":\"", "\"company_id\":\"R" + round)));
            }
        }
    }

    @Test
    void abortedAndDeletedRecordsAreNoLagAndDoNotSilenceOverdueReports() throws Exception {
        KafkaCluster cluster = new KafkaCluster(broker.bootstrapServers(), "gaps", Map.of());
        try (Admin admin = cluster.admin();
                var producer = cluster.producer()) {
            new TopicCreator(cluster, admin).ensure(Topic.FILINGS, 3);
            producer.send(new ProducerRecord<>("gaps.filings", 1, null, new byte[1]))
                    .get();
            admin.deleteRecords(Map.of(new TopicPartition("gaps.filings", 1), RecordsToDelete.beforeOffset(1)))
                    .all()
                    .get();
            AtomicBoolean done = new AtomicBoolean();
            try (JarProcess service = run("gaps", "--overdue-wait", "1")) {
                var upstream = CompletableFuture.runAsync(() -> abortUntil(done), task -> new Thread(task).start());
                try {
                    service.eventually(() ->
                            assertThat(service.metric("solvency_lag_records")).isPositive());
                    int id = service.registry().register("gaps.filings-value", Topic.FILINGS.schema());
                    Period missing =
                            Period.containing(LocalDate.now(ZoneOffset.UTC)).plus(-2);
                    for (Period period : List.of(missing.plus(-2), missing.plus(-1))) {
                        producer.send(new ProducerRecord<>(
                                        "gaps.filings",
                                        0,
                                        null,
                                        AvroValues.filing(
                                                id, report(period.toString()).closing(SOUND))))
                                .get();
                    }
                    service.eventually(() ->
                            assertThat(service.tail("warnings").toString()).contains("FILING_OVERDUE"));
                } finally {
                    done.set(true);
                    upstream.join();
                }
                service.eventually(
                        () -> assertThat(service.metric("solvency_lag_records")).isZero());
            }
        }
    }

    /** A producer upstream that fails and tries again, so that the end of its partition never stands still. */
    private void abortUntil(AtomicBoolean done) {
        try (var producer = new KafkaCluster(broker.bootstrapServers(), "gaps", Map.of("transactional.id", "upstream"))
                .producer()) {
            producer.initTransactions();
            while (!done.get()) {
                producer.beginTransaction();
                var unused = producer.send(new ProducerRecord<>("gaps.filings", 2, null, new byte[100]));
                producer.flush();
                producer.abortTransaction();
                LockSupport.parkNanos(200_000_000);
            }
        }
    }
}
