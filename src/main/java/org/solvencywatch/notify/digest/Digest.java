package org.solvencywatch.notify.digest;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.wire.Topic;

/** Counts any number of events, and keeps the companies with the highest priority, in bounded memory. */
public final class Digest {

    /** Far more than are shown, because a company's later event can lower its priority and let another move up. */
    private static final int KEPT = 1000;

    private final Map<CompanyId, DigestEntry> byCompany = new HashMap<>();
    private final NavigableSet<DigestEntry> ranked = new TreeSet<>(DigestEntry.BY_PRIORITY);
    private final Map<Alert.Kind, Long> alertsByKind = new EnumMap<>(Alert.Kind.class);
    private long alerts;
    private long warnings;
    private Instant since;

    public Digest(PublishedEvent first) {
        since = first.publishedAt();
        add(first);
    }

    public void add(PublishedEvent event) {
        if (event.publishedAt().isBefore(since)) {
            since = event.publishedAt();
        }
        if (event.topic() == Topic.ALERTS) {
            alerts++;
            if (CodeNames.constant(Alert.Kind.class, event.json().path("kind").asText()) instanceof Alert.Kind kind) {
                alertsByKind.merge(kind, 1L, Long::sum);
            }
        } else {
            warnings++;
        }
        rank(DigestEntry.of(event));
    }

    /** A company is shown once: with its latest alert, or with its latest warning if it has no alert. */
    private void rank(DigestEntry entry) {
        DigestEntry earlier = byCompany.get(entry.company());
        if (earlier != null) {
            if (earlier.isAlert() && !entry.isAlert()) {
                return;
            }
            ranked.remove(earlier);
        }
        byCompany.put(entry.company(), entry);
        ranked.add(entry);
        if (ranked.size() > KEPT) {
            byCompany.remove(requireNonNull(ranked.pollLast()).company());
        }
    }

    /** When the earliest event was sent. */
    public Instant since() {
        return since;
    }

    public long events() {
        return alerts + warnings;
    }

    long alerts() {
        return alerts;
    }

    long warnings() {
        return warnings;
    }

    Map<Alert.Kind, Long> alertsByKind() {
        return alertsByKind;
    }

    List<DigestEntry> first(int count) {
        return ranked.stream().limit(count).toList();
    }
}
