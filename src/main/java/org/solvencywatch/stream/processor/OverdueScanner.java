package org.solvencywatch.stream.processor;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.stream.metrics.BacklogTracker;

/**
 * Finds one partition's companies whose report is overdue. It scans the store in slices after each start and each
 * midnight, so no index is needed. Raised warnings are in the store, so none is sent twice.
 */
public final class OverdueScanner {
    static final Duration TICK = Duration.ofSeconds(2);
    public static final int SLICE = 1000;

    private final CompanyMonitor monitor;
    private final HistoryStore store;
    private final BacklogTracker backlog;
    private final long waitMs;

    /** Companies that look overdue right after a filing, with its time, oldest first. Their next report may follow. */
    private final Map<CompanyId, Long> justFiled = new LinkedHashMap<>();

    private @Nullable LocalDate scannedOn;
    private @Nullable CompanyId scannedTo;
    private boolean scanning;

    OverdueScanner(CompanyMonitor monitor, HistoryStore store, BacklogTracker backlog, Duration wait) {
        this.store = store;
        this.monitor = monitor;
        this.backlog = backlog;
        this.waitMs = wait.toMillis();
    }

    void filed(CompanyState company, long now) {
        justFiled.remove(company.id());
        if (monitor.hasOverdueChange(company, dayOf(now))) {
            justFiled.put(company.id(), now);
        }
    }

    /** Scans one slice, stores the changed companies, and returns the warnings to send. */
    List<Warning> tick(long now) {
        if (!backlog.isClear(now)) {
            return List.of();
        }
        List<CompanyState> candidates = new ArrayList<>(nextSlice(dayOf(now)));
        candidates.removeIf(company -> justFiled.containsKey(company.id()));
        quietLongEnough(now).forEach(id -> candidates.add(store.company(id)));
        List<Warning> warnings = new ArrayList<>();
        for (CompanyState company : candidates) {
            monitor.updateOverdue(company, store.periodsOf(company.id()), dayOf(now))
                    .ifPresent(result -> {
                        store.put(result.company());
                        warnings.add(result.warning());
                    });
        }
        return warnings;
    }

    private List<CompanyState> nextSlice(LocalDate today) {
        if (!today.equals(scannedOn)) {
            scannedOn = today;
            scannedTo = null;
            scanning = true;
        }
        List<CompanyState> slice = scanning ? store.companiesAfter(scannedTo, SLICE) : List.of();
        scanning = slice.size() == SLICE;
        scannedTo = scanning ? slice.get(SLICE - 1).id() : null;
        return slice;
    }

    private List<CompanyId> quietLongEnough(long now) {
        List<CompanyId> quiet = justFiled.entrySet().stream()
                .takeWhile(each -> now - each.getValue() >= waitMs)
                .limit(SLICE)
                .map(Map.Entry::getKey)
                .toList();
        quiet.forEach(justFiled::remove);
        return quiet;
    }

    private static LocalDate dayOf(long now) {
        return FilingDeadlines.dayOf(Instant.ofEpochMilli(now));
    }
}
