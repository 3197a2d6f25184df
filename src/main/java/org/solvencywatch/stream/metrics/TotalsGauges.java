package org.solvencywatch.stream.metrics;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.EventReader;
import org.solvencywatch.wire.kafka.CommittedConsumer;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.SchemaLookup;

/**
 * Gauges of the sector and input totals, read from their committed topics. So they are right straight after a restart,
 * and every instance shows the whole country.
 */
public final class TotalsGauges implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TotalsGauges.class);

    private final Map<String, JsonNode> sections = new ConcurrentHashMap<>();
    private final KafkaCluster cluster;
    private final String totalsTopic;
    private final EventReader sectorReader;
    private final EventReader totalsReader;
    private final MeterRegistry meters;
    private final ServiceHealth health;
    private final Thread thread = new Thread(this::follow, "committed-gauges");
    private volatile JsonNode inputs = MissingNode.getInstance();
    private volatile @Nullable CommittedConsumer consumer;
    private volatile boolean closing;

    public TotalsGauges(KafkaCluster cluster, SchemaLookup schemas, MeterRegistry meters, ServiceHealth health) {
        this.cluster = cluster;
        this.totalsTopic = cluster.name(Topic.TOTALS);
        this.sectorReader = new EventReader(Topic.SECTORS, schemas);
        this.totalsReader = new EventReader(Topic.TOTALS, schemas);
        this.meters = meters;
        this.health = health;
        health.report(ServiceHealth.Component.TOTALS, "the totals are being read");
        thread.start();
    }

    private void follow() {
        try (CommittedConsumer totals = catchUp()) {
            // Gauges are registered only now, so that no scrape sees old totals being replayed.
            registerInputs();
            Set<String> registered = new HashSet<>();
            while (!closing) {
                sections.keySet().stream().filter(registered::add).forEach(this::registerSector);
                health.clear(ServiceHealth.Component.TOTALS);
                totals.poll().forEach(this::apply);
            }
        } catch (RuntimeException e) {
            if (!closing) {
                health.fail("the totals cannot be read: " + UnavailableException.rootCause(e));
            }
        }
    }

    /** Starts over where a partition has no leader for a while. */
    private CommittedConsumer catchUp() {
        while (true) {
            CommittedConsumer opened = null;
            try {
                opened = new CommittedConsumer(cluster, List.of(Topic.SECTORS, Topic.TOTALS), true);
                consumer = opened;
                while (!closing && !opened.hasCaughtUp()) {
                    opened.poll().forEach(this::apply);
                }
                return opened;
            } catch (RuntimeException e) {
                if (opened != null) {
                    opened.close();
                }
                if (closing || !UnavailableException.isRetriable(e)) {
                    throw e;
                }
            }
        }
    }

    private void apply(ConsumerRecord<byte[], byte[]> record) {
        try {
            if (record.value() != null && record.topic().equals(totalsTopic)) {
                inputs = totalsReader.json(record.value());
            } else if (record.value() != null) {
                JsonNode sector = sectorReader.json(record.value());
                sections.put(sector.path("section").asText(), sector.path("by_standing"));
            }
        } catch (BadRecordException e) {
            LOG.warn("Passed over {}: {}", CommittedConsumer.coordinatesOf(record), e.getMessage());
        }
    }

    private void registerInputs() {
        for (InputOutcome outcome : InputOutcome.values()) {
            Gauge.builder(
                            "solvency.input.records",
                            () -> inputs.path(outcome.field()).asDouble())
                    .description("Every input record so far, counted once, over all instances")
                    .tag("outcome", outcome.field())
                    .register(meters);
        }
    }

    private void registerSector(String section) {
        for (Standing standing : Standing.values()) {
            Tags tags = Tags.of("sector", section, "standing", standing.name());
            Gauge.builder("solvency.companies", () -> figure(section, standing, "companies"))
                    .description("Companies by standing and KVED section, over all instances")
                    .tags(tags)
                    .register(meters);
            Gauge.builder(
                            "solvency.liabilities.hryvnias",
                            () -> Math.rint(1000 * figure(section, standing, "liabilities")))
                    .description("What those companies owe")
                    .tags(tags)
                    .register(meters);
        }
    }

    private double figure(String section, Standing standing, String field) {
        return requireNonNull(sections.get(section))
                .path(standing.name())
                .path(field)
                .asDouble();
    }

    @Override
    public void close() {
        closing = true;
        CommittedConsumer reading = consumer;
        if (reading != null) {
            reading.wakeUp();
        }
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
