package org.solvencywatch.web.upload;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.StoredPeriod;

/** A company's history before and after an upload. The monitor's own code assesses both, when asked. */
final class UploadEffect {
    private final NavigableMap<Period, StoredPeriod> before;
    private final NavigableMap<Period, StoredPeriod> after;
    private final AssessedHistory assessedBefore;
    private final AssessedHistory assessedAfter;

    UploadEffect(
            CompanyId company,
            NavigableMap<Period, StoredPeriod> before,
            NavigableMap<Period, StoredPeriod> after,
            Rules rules) {
        this.before = before;
        this.after = after;
        this.assessedBefore = AssessedHistory.of(company, before, rules);
        this.assessedAfter = AssessedHistory.of(company, after, rules);
    }

    NavigableMap<Period, StoredPeriod> before() {
        return before;
    }

    NavigableMap<Period, StoredPeriod> after() {
        return after;
    }

    boolean isOnFile() {
        return before.values().stream().anyMatch(StoredPeriod::hasReport);
    }

    /** Every name that the company has on file, the latest first. */
    List<String> namesOnFile() {
        return before.descendingMap().values().stream()
                .flatMap(period -> Stream.ofNullable(
                        period.name() == null ? null : period.name().value()))
                .distinct()
                .toList();
    }

    /** Null where the period would have no report. */
    @Nullable
    Assessment assess(Period period) {
        return assessedAfter.assessIfFiled(period);
    }

    /** Null where the company has no report on file. */
    @Nullable
    Standing standingBefore() {
        return isOnFile() ? assessedBefore.assessLatest().standing() : null;
    }

    Standing standingAfter() {
        return after.values().stream().anyMatch(StoredPeriod::hasReport)
                ? assessedAfter.assessLatest().standing()
                : Standing.NONE;
    }
}
