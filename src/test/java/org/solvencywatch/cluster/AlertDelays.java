package org.solvencywatch.cluster;

import static org.solvencywatch.testing.TestFiling.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CommittedEvents;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.registry.RegistryClient;

/** Times probes, which are filings that each raise one alert, from their sending until that alert is committed. */
public final class AlertDelays implements AutoCloseable {
    private static final String PROBE = "probe-";

    private final List<Long> sentAt = new ArrayList<>();
    private final List<Duration> delays = new ArrayList<>();
    private final CompletableFuture<Void> reading;
    private int answered;
    private volatile boolean closing;

    public AlertDelays(KafkaCluster cluster, RegistryClient registry) {
        CommittedEvents alerts = new CommittedEvents(cluster, registry, Topic.ALERTS);
        reading = CompletableFuture.runAsync(() -> read(alerts), task -> new Thread(task).start());
    }

    /** The next probe, which is to be sent at once. */
    public synchronized RawFiling newProbe() {
        sentAt.add(System.nanoTime());
        delays.add(null);
        return report("2025Q1")
                .company(PROBE + (sentAt.size() - 1))
                .named("Probe", "10.71")
                .opening(TestFiling.SHORT)
                .closing(TestFiling.WEAK)
                .sent();
    }

    public synchronized int sent() {
        return sentAt.size();
    }

    /** The number of the first probe that has no alert yet. */
    public synchronized int firstUnanswered() {
        reading.getNow(null);
        return answered;
    }

    /** Of the probes with these numbers, which must all have been answered. The shortest comes first. */
    public synchronized List<Duration> between(int from, int to) {
        return delays.subList(from, to).stream().sorted().toList();
    }

    private void read(CommittedEvents alerts) {
        try (alerts) {
            while (!closing) {
                alerts.poll().forEach(alert -> note(alert.get("company_id").asText()));
            }
        } catch (BadRecordException e) {
            throw new AssertionError(e);
        }
    }

    private synchronized void note(String company) {
        if (company.startsWith(PROBE)) {
            int probe = Integer.parseInt(company.substring(PROBE.length()));
            if (delays.get(probe) == null) {
                delays.set(probe, Duration.ofNanos(System.nanoTime() - sentAt.get(probe)));
            }
            while (answered < delays.size() && delays.get(answered) != null) {
                answered++;
            }
        }
    }

    @Override
    public void close() {
        closing = true;
        reading.join();
    }
}
