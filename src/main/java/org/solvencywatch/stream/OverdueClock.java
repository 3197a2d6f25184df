package org.solvencywatch.stream;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.signals.Deadlines;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.Warning;

/**
 * Finds the companies of one partition whose report is overdue. It walks the store after each start and each midnight,
 * a slice at a time, so that no filing pays for an index. What it has said is in the store, so it says nothing twice.
 */
final class OverdueClock {
    static final Duration TICK = Duration.ofSeconds(2);
    static final int SLICE = 1000;

    private final Monitor monitor;
    private final HistoryStore store;
    private final Backlog backlog;
    private final long waitMs;

    /** Companies that look overdue just after a filing, with its time, oldest first. The next report may be right behind. */
    private final Map<CompanyId, Long> settling = new LinkedHashMap<>();

    private @Nullable LocalDate walkedOn;
    private @Nullable CompanyId walkedTo;
    private boolean walking;

    OverdueClock(Monitor monitor, HistoryStore store, Backlog backlog, Duration wait) {
        this.store = store;
        this.monitor = monitor;
        this.backlog = backlog;
        this.waitMs = wait.toMillis();
    }

    void filed(Company company, long now) {
        settling.remove(company.id());
        if (monitor.needsReminder(company, dayOf(now))) {
            settling.put(company.id(), now);
        }
    }

    /** Stores what it finds, and returns the warnings to send. */
    List<Warning> tick(long now) {
        if (!backlog.isClear(now)) {
            return List.of();
        }
        List<Company> candidates = new ArrayList<>(nextSlice(dayOf(now)));
        candidates.removeIf(company -> settling.containsKey(company.id()));
        settled(now).forEach(id -> candidates.add(store.company(id)));
        List<Warning> warnings = new ArrayList<>();
        for (Company company : candidates) {
            monitor.remind(company, store.periodsOf(company.id()), dayOf(now)).ifPresent(reminder -> {
                store.put(reminder.company());
                warnings.add(reminder.warning());
            });
        }
        return warnings;
    }

    private List<Company> nextSlice(LocalDate today) {
        if (!today.equals(walkedOn)) {
            walkedOn = today;
            walkedTo = null;
            walking = true;
        }
        List<Company> slice = walking ? store.companiesAfter(walkedTo, SLICE) : List.of();
        walking = slice.size() == SLICE;
        walkedTo = walking ? slice.get(SLICE - 1).id() : null;
        return slice;
    }

    private List<CompanyId> settled(long now) {
        List<CompanyId> settled = settling.entrySet().stream()
                .takeWhile(each -> now - each.getValue() >= waitMs)
                .limit(SLICE)
                .map(Map.Entry::getKey)
                .toList();
        settled.forEach(settling::remove);
        return settled;
    }

    private static LocalDate dayOf(long now) {
        return Deadlines.dayOf(Instant.ofEpochMilli(now));
    }
}
