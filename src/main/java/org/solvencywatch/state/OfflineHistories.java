package org.solvencywatch.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.monitor.InputOutcome;
import org.solvencywatch.monitor.PeriodMerge;
import org.solvencywatch.monitor.StoredPeriod;

/**
 * Company histories for commands that run without Kafka. They use the stream's encoding, and spill to disk when large.
 * Threads can share it, as long as no two work on one company.
 */
public final class OfflineHistories {
    private final DiskSpillBuffer buffer = new DiskSpillBuffer(32 << 20);
    private final Map<CompanyId, CompanyEntry> entries = new ConcurrentHashMap<>();

    /** Stores a filing without assessing it, for commands that need only the final assessments. */
    public void add(Filing filing) {
        CompanyEntry entry = entryOf(filing.company());
        PeriodMerge merge = PeriodMerge.of(entry.company, entry::load, filing);
        if (merge.outcome() == InputOutcome.ACCEPTED) {
            entry.store(merge.after(), entry.company.with(merge.after()));
        }
    }

    /** Skips a filing for a period after {@code last}, so that no assessment can see the future. */
    public void addUpTo(Period last, Filing filing) {
        if (!last.isBefore(filing.period())) {
            add(filing);
        }
    }

    /** Stores a filing through the monitor, and returns the events. Not to be mixed with {@link #add}. */
    public FilingResult apply(Filing filing, CompanyMonitor monitor) {
        CompanyEntry entry = entryOf(filing.company());
        FilingResult update = monitor.apply(entry.company, entry::load, filing);
        if (update.storedPeriod() != null) {
            entry.store(update.storedPeriod(), update.company());
        }
        return update;
    }

    /** The companies that have a report, in the order of their ids. */
    public List<CompanyId> companies() {
        return entries.values().stream()
                .map(entry -> entry.company)
                .filter(company -> company.periods().hasReport())
                .map(CompanyState::id)
                .sorted()
                .toList();
    }

    /** Empty for a company that has filed nothing. */
    public AssessedHistory history(CompanyId company, Rules rules) {
        CompanyEntry entry = entryOf(company);
        return AssessedHistory.of(entry.company, entry::load, rules);
    }

    private CompanyEntry entryOf(CompanyId company) {
        return entries.computeIfAbsent(company, CompanyEntry::new);
    }

    /** One company's state, and the buffer handles of its periods in the order of its index. */
    private final class CompanyEntry {
        private CompanyState company;
        private final List<Long> periods = new ArrayList<>(4);

        CompanyEntry(CompanyId id) {
            company = CompanyState.empty(id);
        }

        StoredPeriod load(Period period) {
            return FilingCodec.decodePeriod(
                    buffer.get(periods.get(company.periods().countBefore(period))));
        }

        void store(StoredPeriod stored, CompanyState after) {
            int at = company.periods().countBefore(stored.period());
            if (company.periods().contains(stored.period())) {
                periods.set(at, buffer.add(FilingCodec.encode(stored)));
            } else {
                periods.add(at, buffer.add(FilingCodec.encode(stored)));
            }
            company = after;
        }
    }
}
