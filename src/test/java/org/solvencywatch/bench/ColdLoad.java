package org.solvencywatch.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.TestJson;

/** Starts a plain {@code run} with the launcher, ingests files as soon as it is ready, and waits for the console. */
final class ColdLoad {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final List<String> PAGES = List.of("/", "/watchlist", "/alerts", "/inbox");

    private final JarProcess service;
    /** When the processor was last seen to have assessed no more than so many filings. */
    private final TreeMap<Long, Long> assessedAt = new TreeMap<>();

    private final List<Double> pageMillis = new ArrayList<>();
    private final ObjectNode figures = JsonNodeFactory.instance.objectNode();
    private double oldestTotals;

    private ColdLoad(JarProcess service) {
        this.service = service;
    }

    /** {@code watched} adds a visitor, who opens two pages a second and compares the totals with the processor's count. */
    static ObjectNode measure(Path folder, Path files, boolean watched) throws Exception {
        Map<String, String> settings = JarProcess.settings("JAVA_OPTS", System.getProperty("bench.java", ""));
        Files.createDirectories(folder);
        long started = System.nanoTime();
        try (JarProcess service = JarProcess.launched(folder, settings, "run")) {
            service.awaitReady();
            ColdLoad load = new ColdLoad(service);
            load.figures.put("ready_s", tenths(secondsSince(started)));
            long sent = System.nanoTime();
            try (JarProcess ingest = JarProcess.launched(folder, settings, "ingest", files.toString())) {
                load.follow(ingest, sent, watched);
            }
            service.stop();
            long bytes = Files.size(folder.resolve("solvency-data/view/view.db"));
            return load.figures.put(
                    "read_model_bytes_per_filing",
                    bytes / load.figures.get("filings").asLong());
        }
    }

    private void follow(JarProcess ingest, long sent, boolean watched) throws Exception {
        TreeMap<Double, Long> estimates = new TreeMap<>();
        while (true) {
            assertThat(service.isAlive()).as(service.err()).isTrue();
            LockSupport.parkNanos(TICK.toNanos());
            boolean allSent = !ingest.isAlive();
            JsonNode status = json("/api/v1/status");
            if (allSent && status.get("caught_up").asBoolean()) {
                break;
            }
            if (allSent && status.get("seconds_to_go").isNumber()) {
                estimates.put(secondsSince(sent), status.get("seconds_to_go").asLong());
            }
            if (watched) {
                visit();
            }
        }
        double seconds = secondsSince(sent);
        assertThat(ingest.exitCode()).as(ingest.err()).isZero();
        long filings = reportsShown();
        assertThat(ingest.err()).contains(NumberText.count(filings) + " filings published");
        Map.Entry<Double, Long> halfWay = estimates.ceilingEntry(seconds / 2);
        figures.put("filings", filings)
                .put("load_s", tenths(seconds))
                .put("per_s", Math.round((double) filings / seconds))
                .put("resident_mb", service.peakResidentMb())
                .put("half_way_estimate_s", halfWay.getValue())
                .put("half_way_left_s", Math.round(seconds - halfWay.getKey()));
        if (watched) {
            figures.put("oldest_totals_s", tenths(oldestTotals))
                    .put("pages_p95_ms", Math.round(StreamBench.quantile(pageMillis, 0.95)));
        }
    }

    private void visit() throws Exception {
        long began = System.nanoTime();
        assertThat(service.get(PAGES.get(pageMillis.size() % PAGES.size())).statusCode())
                .isEqualTo(200);
        pageMillis.add(1000 * secondsSince(began));
        long now = System.nanoTime();
        assessedAt.put((long) service.metric("solvency_processing_seconds_count"), now);
        long asked = System.nanoTime();
        Map.Entry<Long, Long> current = assessedAt.floorEntry(reportsShown());
        if (current != null) {
            oldestTotals = Math.max(oldestTotals, (double) (asked - current.getValue()) / 1e9);
        }
    }

    /** Each filing of these files is a report of its own. */
    private long reportsShown() throws Exception {
        return json("/api/v1/trend")
                .get("items")
                .valueStream()
                .mapToLong(period -> period.get("reports").asLong())
                .sum();
    }

    private JsonNode json(String path) throws Exception {
        return TestJson.parse(service.get(path).body());
    }

    private static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }
}
