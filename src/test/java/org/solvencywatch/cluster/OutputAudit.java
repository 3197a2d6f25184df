package org.solvencywatch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.CommittedConsumer;

/** Ends a cluster's load, and compares all that came of it with what {@code assess} makes of the same filings. */
final class OutputAudit {
    private final List<String> differences = new ArrayList<>();
    private final Map<String, Long> outcomes = new TreeMap<>();
    private final TestCluster cluster;
    private final JarProcess console;
    private final List<Path> files;
    private final List<JsonNode> alerts;
    private long assessments;

    OutputAudit(TestCluster cluster) throws Exception {
        this.cluster = cluster;
        cluster.awaitWhole();
        console = cluster.consoles.get(0).process();
        Path loaded = cluster.folder.resolve("load.jsonl");
        cluster.load.finishInto(loaded);
        files = Stream.concat(cluster.ingested.stream(), Stream.of(loaded)).toList();
        List<String> garbage = cluster.load.garbagePlaces();
        countOffline(garbage.size());
        long records = outcomes.values().stream().mapToLong(Long::longValue).sum();
        JarProcess processor = cluster.processors.get(0).process();
        cluster.await(() ->
                processor.metric("solvency_input_records") >= records && processor.metric("solvency_lag_records") == 0);
        Map<String, Long> counted = new TreeMap<>();
        for (String outcome : outcomes.keySet()) {
            counted.put(outcome, (long) processor.metric("solvency_input_records\\{outcome=\"" + outcome));
        }
        compare("input totals", counted, outcomes);
        compare(
                "rejections",
                sorted(TestJson.fields(console.tail("rejected"), "source_partition", "source_offset")),
                sorted(garbage));
        alerts = console.tail("alerts");
        compareDeliveries();
        System.out.printf("Audited %d records and %d alerts%n", records, alerts.size());
    }

    List<Path> files() {
        return files;
    }

    List<JsonNode> committedAlerts() {
        return alerts;
    }

    /** Of the records' accounts, the webhook and the consoles. */
    List<String> deliveryDifferences() {
        return differences;
    }

    /** Those, and of the events themselves. None means that nothing was lost or repeated. */
    List<String> allDifferences() {
        compareByCompany("alerts", alerts, offline("--alerts"));
        compareByCompany("warnings", console.tail("warnings"), offline("--warnings"));
        long sent = 0;
        try (var topic = new CommittedConsumer(console.cluster(Map.of()), Topic.ASSESSMENTS, true)) {
            while (!topic.hasCaughtUp()) {
                sent += topic.poll().count();
            }
        }
        compare("assessments sent", sent, assessments);
        return differences;
    }

    List<JsonNode> offline(String flag) {
        return CommandResult.run(Stream.concat(Stream.of("assess", "--format", "jsonl", flag), files.stream())
                        .toArray())
                .events();
    }

    private void countOffline(long rejected) {
        InMemoryMonitor monitor = new InMemoryMonitor(RuleCatalogue.DEFAULTS);
        Stream.of(InputOutcome.values()).forEach(outcome -> outcomes.put(outcome.field(), 0L));
        outcomes.put(InputOutcome.REJECTED.field(), rejected);
        new FilingLoader(
                        new FilingLoader.Request(files, ReadOptions.NONE, null, Clock.systemUTC(), Language.EN),
                        new Terminal(System.out, System.err, false),
                        (sent, filing) -> {
                            FilingResult result = monitor.file(filing);
                            outcomes.merge(result.outcome().field(), 1L, Long::sum);
                            assessments += result.assessments().size() + (result.withdrawn() ? 1 : 0);
                        })
                .readAll();
        assertThat(outcomes.get(InputOutcome.REPEATED.field())).isPositive();
    }

    /** A webhook may get an event twice, but must first get each in its company's order. */
    private void compareDeliveries() throws Exception {
        Set<String> committed = new HashSet<>(TestJson.fields(alerts, "alert_id"));
        for (ClusterMember each : cluster.consoles) {
            JarProcess process = each.process();
            cluster.await(() -> TestJson.parse(process.get("/api/v1/alerts").body())
                            .path("total")
                            .asInt()
                    >= committed.size());
        }
        cluster.await(
                () -> new HashSet<>(TestJson.fields(cluster.webhook.events(), "alert_id")).containsAll(committed));
        Set<String> seen = new HashSet<>();
        List<JsonNode> delivered = cluster.webhook.events();
        compare(
                "alerts at the webhook",
                idsByCompany(delivered.stream()
                        .filter(alert -> seen.add(alert.get("alert_id").asText()))
                        .toList()),
                idsByCompany(alerts));
        System.out.printf("The webhook got %d alerts again%n", delivered.size() - seen.size());
        for (ClusterMember each : cluster.consoles) {
            compare(
                    "alerts on " + each,
                    TestJson.parse(each.process().get("/api/v1/alerts").body())
                            .path("total")
                            .asInt(),
                    alerts.size());
        }
    }

    private static Map<String, List<String>> idsByCompany(List<JsonNode> events) {
        Map<String, List<String>> ids = new TreeMap<>();
        TestJson.byCompany(events).forEach((company, own) -> ids.put(company, TestJson.fields(own, "alert_id")));
        return ids;
    }

    private void compareByCompany(String what, List<JsonNode> found, List<JsonNode> expected) {
        assertThat(expected).isNotEmpty();
        compare(what, TestJson.byCompany(found), TestJson.byCompany(expected));
    }

    /** Names only what differs, since the whole of either side can run to megabytes. */
    private void compare(String what, Map<String, ?> found, Map<String, ?> expected) {
        Set<String> keys = new TreeSet<>(found.keySet());
        keys.addAll(expected.keySet());
        keys.removeIf(key -> Objects.equals(found.get(key), expected.get(key)));
        keys.stream()
                .findFirst()
                .ifPresent(key -> differences.add("%s differ under %d keys; %s has %.300s, not %.300s"
                        .formatted(what, keys.size(), key, found.get(key), expected.get(key))));
    }

    private void compare(String what, Object found, Object expected) {
        if (!found.equals(expected)) {
            differences.add("%s: %.300s, not %.300s".formatted(what, found, expected));
        }
    }

    private static List<String> sorted(List<String> lines) {
        return lines.stream().sorted().toList();
    }
}
