package org.solvencywatch.stream;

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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.monitor.Outcome;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.EventReader;
import org.solvencywatch.wire.PlainJson;
import org.solvencywatch.wire.Schemas;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.TopicFollower;
import org.solvencywatch.wire.Unavailable;

/**
 * Companies and liabilities by standing and sector, and the input totals, read from their committed topics. So they are
 * right straight after a restart, and every instance shows the whole country.
 */
final class CommittedGauges implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CommittedGauges.class);

    private final Map<String, JsonNode> sections = new ConcurrentHashMap<>();
    private final TopicFollower follower;
    private final String totalsTopic;
    private final EventReader sectorReader;
    private final EventReader totalsReader;
    private final MeterRegistry meters;
    private final Health health;
    private final Thread thread = new Thread(this::follow, "committed-gauges");
    private volatile JsonNode inputs = MissingNode.getInstance();
    private volatile boolean closing;

    CommittedGauges(Cluster cluster, Schemas schemas, MeterRegistry meters, Health health) {
        this.follower = new TopicFollower(cluster, List.of(Topic.SECTORS, Topic.TOTALS), true);
        this.totalsTopic = cluster.name(Topic.TOTALS);
        this.sectorReader = new EventReader(Topic.SECTORS, schemas);
        this.totalsReader = new EventReader(Topic.TOTALS, schemas);
        this.meters = meters;
        this.health = health;
        health.report(Health.Part.TOTALS, "the totals are being read");
        thread.start();
    }

    private void follow() {
        try (follower) {
            // No gauge appears before then: a scrape must not see the totals replay their history.
            while (!closing && !follower.hasCaughtUp()) {
                follower.poll().forEach(this::take);
            }
            showInputs();
            Set<String> shown = new HashSet<>();
            while (!closing) {
                sections.keySet().stream().filter(shown::add).forEach(this::show);
                health.clear(Health.Part.TOTALS);
                follower.poll().forEach(this::take);
            }
        } catch (RuntimeException e) {
            if (!closing) {
                health.fail("the totals cannot be read: " + Unavailable.rootCause(e));
            }
        }
    }

    private void take(ConsumerRecord<byte[], byte[]> record) {
        try {
            if (record.value() != null && record.topic().equals(totalsTopic)) {
                inputs = PlainJson.of(totalsReader.read(record.value()));
            } else if (record.value() != null) {
                JsonNode sector = PlainJson.of(sectorReader.read(record.value()));
                sections.put(sector.path("section").asText(), sector.path("by_standing"));
            }
        } catch (Refusal e) {
            LOG.warn("Passed over {}: {}", TopicFollower.placeOf(record), e.getMessage());
        }
    }

    private void showInputs() {
        for (Outcome outcome : Outcome.values()) {
            Gauge.builder(
                            "solvency.input.records",
                            () -> inputs.path(outcome.field()).asDouble())
                    .description("Every input record so far, counted once, over all instances")
                    .tag("outcome", outcome.field())
                    .register(meters);
        }
    }

    private void show(String section) {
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
        follower.wakeUp();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
