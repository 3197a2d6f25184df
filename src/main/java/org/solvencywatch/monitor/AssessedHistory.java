package org.solvencywatch.monitor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.analysis.statements.FiledReport;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;

/** A company's history at one moment, assessed lazily under one set of rules. Each assessment is cached. */
public final class AssessedHistory {
    /** How far back an undecided signal is carried over. Under a year, so an annual filer carries none. */
    private static final int QUARTERS_HELD = 3;

    private final CompanyId id;
    private final FilingHistory filings;
    private final Rules rules;
    private final Map<Period, Assessment> assessed = new HashMap<>();

    AssessedHistory(CompanyId id, FilingHistory filings, Rules rules) {
        this.id = id;
        this.filings = filings;
        this.rules = rules;
    }

    public static AssessedHistory of(CompanyId company, Map<Period, StoredPeriod> periods, Rules rules) {
        PeriodIndex index = PeriodIndex.EMPTY;
        for (StoredPeriod each : periods.values()) {
            index = index.with(each);
        }
        return new AssessedHistory(
                company, new FilingHistory(index, period -> requireNonNull(periods.get(period))), rules);
    }

    /** {@code loadPeriod} is called only for periods in the company's index. */
    public static AssessedHistory of(CompanyState company, Function<Period, StoredPeriod> loadPeriod, Rules rules) {
        return new AssessedHistory(company.id(), new FilingHistory(company.periods(), loadPeriod), rules);
    }

    FilingHistory filings() {
        return filings;
    }

    /** The figures of a period that has a report, without the cost of assessing it. */
    public PeriodAccounts accounts(Period period) {
        return filings.accounts(period, rules);
    }

    /** The tests of a period's level, without the rest of its assessment. Null where the level is unknown. */
    public @Nullable LevelVerdict verdict(Period period) {
        return LevelVerdict.of(filings.report(period), filings, rules);
    }

    /** The latest period with a balance that is not empty; null where there is none. */
    public @Nullable Period latestWithBalance() {
        FiledReport report = filings.before(FilingHistory.END);
        while (report != null && report.closing() == null) {
            report = filings.before(report.period());
        }
        return report == null ? null : report.period();
    }

    /** Null where the period has no balance, or an empty one. */
    public @Nullable PeriodAccounts accountsWithBalance(Period period) {
        return filings.closingAt(period) == null ? null : accounts(period);
    }

    /** The period must have a report. */
    public Assessment assess(Period period) {
        return assessed.computeIfAbsent(period, absent -> Assessment.of(id, period, filings, rules));
    }

    /** Null where the company has no report for the period. */
    public @Nullable Assessment assessIfFiled(Period period) {
        return filings.at(period) == null ? null : assess(period);
    }

    /** The company must have a report. */
    public Assessment assessLatest() {
        return assess(requireNonNull(latestPeriod()));
    }

    /** Oldest first. */
    public List<Assessment> assessAll() {
        return filings.index().reportsFrom(FilingHistory.BEGINNING).stream()
                .map(this::assess)
                .toList();
    }

    /** Null where the company has no report. */
    @Nullable
    Period latestPeriod() {
        return filings.index().latest(PeriodIndex.Flag.REPORT, FilingHistory.END);
    }

    @Nullable
    StandingBasis standingBasis() {
        Period latest = latestPeriod();
        return latest == null ? null : assess(latest).standingBasis();
    }

    /** The priority of the latest period with a known level; null where there is none. */
    @Nullable
    Priority priority() {
        StandingBasis basis = standingBasis();
        return basis == null
                ? null
                : assess(basis.latest().period()).diagnosis().priority();
    }

    /** The latest period with a known level, if its unit is suspect. */
    @Nullable
    Period suspectPeriod() {
        StandingBasis basis = standingBasis();
        return basis != null && assess(basis.latest().period()).hasSuspectUnit()
                ? basis.latest().period()
                : null;
    }

    /**
     * The latest period's signals. Forms come one at a time, so while it lacks one of them, the
     * signals that need the missing one stay as the quarters just before left them.
     */
    List<RaisedSignal> signals() {
        Period latest = latestPeriod();
        if (latest == null) {
            return List.of();
        }
        List<RaisedSignal> own = assess(latest).diagnosis().signals();
        Period previous = filings.index().latest(PeriodIndex.Flag.REPORT, latest.plus(-1));
        if (previous == null || previous.isBefore(latest.plus(-QUARTERS_HELD))) {
            return own;
        }
        Map<String, RaisedSignal> found = new HashMap<>();
        own.forEach(raised -> found.put(raised.code(), raised));
        List<Signal> undecided = undecidedIn(latest, Signals.OF_A_PERIOD);
        for (int back = 1; back <= QUARTERS_HELD && !undecided.isEmpty(); back++) {
            Period earlier = latest.plus(-back);
            List<Signal> stillUndecided = filings.at(earlier) == null ? undecided : undecidedIn(earlier, undecided);
            if (stillUndecided.size() < undecided.size()) {
                for (RaisedSignal raised : assess(earlier).diagnosis().signals()) {
                    if (undecided.contains(raised.signal())) {
                        found.putIfAbsent(raised.code(), raised);
                    }
                }
            }
            undecided = stillUndecided;
        }
        return Signals.OF_A_PERIOD.stream()
                .map(signal -> found.get(signal.code()))
                .filter(Objects::nonNull)
                .toList();
    }

    private List<Signal> undecidedIn(Period period, List<Signal> signals) {
        Set<Form> filed = filings.stored(period).inForce().keySet();
        return signals.stream()
                .filter(signal -> !filed.containsAll(signal.condition().needs()))
                .toList();
    }
}
