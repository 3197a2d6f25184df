package org.solvencywatch.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.LoadPopulation;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/**
 * Sends seeded records at a steady rate until it is told to finish, whatever happens to the cluster. A fifth are probes.
 * The rest are companies' stories, with repeats, stale versions and garbage among them.
 */
public final class SteadyLoad implements AutoCloseable {
    private static final int COMPANIES = 48;
    private static final int QUARTERS = 8;
    private static final LoadPopulation POPULATION = new LoadPopulation(COMPANIES, QUARTERS);

    private final Random random = new Random(1);
    private final List<LoadPopulation.Copy> stories = new ArrayList<>();
    private final List<RawFiling> probes = new ArrayList<>();
    private final List<Future<RecordMetadata>> filings = new ArrayList<>();
    private final List<Future<RecordMetadata>> garbage = new ArrayList<>();
    private final KafkaProducer<byte[], byte[]> producer;
    private final String topic;
    private final int schemaId;
    private final AlertDelays delays;
    private final CompletableFuture<Void> sending;
    private Iterator<LoadPopulation.Copy> cohort =
            List.<LoadPopulation.Copy>of().iterator();
    /** Their codes start with 99, as no real company's does. */
    private int nextCompany = 8_900_000;

    private volatile boolean finishing;

    public SteadyLoad(String bootstrapServers, RegistryClient registry, int perSecond) {
        String patience = "900000";
        var cluster = new KafkaCluster(
                bootstrapServers,
                "solvency",
                Map.of("delivery.timeout.ms", patience, "max.block.ms", patience, "default.api.timeout.ms", patience));
        topic = cluster.name(Topic.FILINGS);
        schemaId = registry.register(cluster.subject(Topic.FILINGS), Topic.FILINGS.schema());
        producer = cluster.producer();
        delays = new AlertDelays(cluster, registry);
        sending = CompletableFuture.runAsync(() -> sendAll(perSecond), task -> new Thread(task).start());
    }

    public AlertDelays delays() {
        sending.getNow(null);
        return delays;
    }

    private void sendAll(int perSecond) {
        long due = System.nanoTime();
        for (long count = 0; !finishing; count++) {
            due += 1_000_000_000L / perSecond;
            LockSupport.parkNanos(due - System.nanoTime());
            if (count % 5 == 0) {
                RawFiling probe = delays.newProbe();
                probes.add(probe);
                filings.add(send(probe.companyId(), new EventWriter(schemaId).write(EventMapper.of(probe))));
            } else if (count % 100 == 1) {
                garbage.add(send("garbage" + count, new byte[] {1, 2, 3}));
            } else {
                LoadPopulation.Copy copy = nextStory();
                stories.add(copy);
                filings.add(send(copy.code(), POPULATION.value(copy, schemaId)));
            }
        }
    }

    private LoadPopulation.Copy nextStory() {
        if (!stories.isEmpty() && random.nextInt(8) == 0) {
            return stories.get(random.nextInt(stories.size()));
        }
        if (!cohort.hasNext()) {
            cohort = POPULATION
                    .filings(nextCompany, COMPANIES, 0, QUARTERS)
                    .toList()
                    .iterator();
            nextCompany += COMPANIES;
        }
        return cohort.next();
    }

    private Future<RecordMetadata> send(String key, byte[] value) {
        return producer.send(new ProducerRecord<>(topic, key.getBytes(UTF_8), value));
    }

    /** Stops, waits until Kafka has all that was sent, and writes the filings as JSON Lines. */
    void finishInto(Path file) throws Exception {
        finishing = true;
        sending.join();
        for (Future<RecordMetadata> each : filings) {
            each.get();
        }
        POPULATION.write(file, stories.stream());
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.APPEND)) {
            for (RawFiling probe : probes) {
                out.write(EventJson.line(EventJson.of(EventMapper.of(probe))));
            }
        }
    }

    /** The partition and offset of each record that is no filing. */
    List<String> garbagePlaces() throws Exception {
        List<String> places = new ArrayList<>();
        for (Future<RecordMetadata> each : garbage) {
            places.add(each.get().partition() + " " + each.get().offset());
        }
        return places;
    }

    @Override
    public void close() {
        finishing = true;
        producer.close(Duration.ZERO);
        delays.close();
    }
}
