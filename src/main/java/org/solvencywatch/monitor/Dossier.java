package org.solvencywatch.monitor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;

/** One state of a company's history under the rules. Each period is assessed at most once. */
public final class Dossier {
    /** A signal is held over for less than a year, so a company that files once a year carries none. */
    private static final int QUARTERS_HELD = 3;

    private final CompanyId id;
    private final History history;
    private final Rules rules;
    private final Map<Period, Assessment> assessed = new HashMap<>();

    Dossier(CompanyId id, History history, Rules rules) {
        this.id = id;
        this.history = history;
        this.rules = rules;
    }

    public static Dossier of(CompanyId company, Map<Period, PeriodFile> files, Rules rules) {
        PeriodIndex index = PeriodIndex.EMPTY;
        for (PeriodFile file : files.values()) {
            index = index.with(file);
        }
        return new Dossier(company, new History(index, period -> requireNonNull(files.get(period))), rules);
    }

    /** {@code stored} is asked only for periods in the company's index. */
    public static Dossier of(Company company, Function<Period, PeriodFile> stored, Rules rules) {
        return new Dossier(company.id(), new History(company.periods(), stored), rules);
    }

    History history() {
        return history;
    }

    /** The figures of a period that has a report, without the cost of assessing it. */
    public Accounts accounts(Period period) {
        return history.accounts(period, rules);
    }

    /** Of a period that has a report. */
    public Assessment of(Period period) {
        return assessed.computeIfAbsent(period, absent -> Assessment.of(id, period, history, rules));
    }

    /** Null where it has no report for the period. */
    public @Nullable Assessment at(Period period) {
        return history.at(period) == null ? null : of(period);
    }

    /** Of a company that has a report. */
    public Assessment ofLatest() {
        return of(requireNonNull(latest()));
    }

    /** Oldest first. */
    public List<Assessment> all() {
        return history.index().reportsFrom(History.BEGINNING).stream()
                .map(this::of)
                .toList();
    }

    /** Null where it has no report. */
    @Nullable
    Period latest() {
        return history.index().latest(PeriodIndex.Has.REPORT, History.END);
    }

    @Nullable
    Position position() {
        Period latest = latest();
        return latest == null ? null : of(latest).position();
    }

    /** That of the latest period with a known level; null where there is none. */
    @Nullable
    Priority priority() {
        Position position = position();
        return position == null
                ? null
                : of(position.latest().period()).diagnosis().priority();
    }

    /**
     * The latest period's signals. Forms come one at a time, so while it lacks its balance or its income statement, the
     * signals that need the missing one stay as the quarters just before left them.
     */
    List<Finding> signals() {
        Period latest = latest();
        if (latest == null) {
            return List.of();
        }
        Map<String, Finding> found = new HashMap<>();
        of(latest).diagnosis().signals().forEach(finding -> found.put(finding.code(), finding));
        List<Signal> unjudged = unjudgedIn(latest, Signals.OF_A_PERIOD);
        for (int back = 1; back <= QUARTERS_HELD && !unjudged.isEmpty(); back++) {
            Period earlier = latest.plus(-back);
            if (history.at(earlier) != null) {
                for (Finding finding : of(earlier).diagnosis().signals()) {
                    if (unjudged.contains(finding.signal())) {
                        found.putIfAbsent(finding.code(), finding);
                    }
                }
                unjudged = unjudgedIn(earlier, unjudged);
            }
        }
        return Signals.OF_A_PERIOD.stream()
                .map(signal -> found.get(signal.code()))
                .filter(Objects::nonNull)
                .toList();
    }

    private List<Signal> unjudgedIn(Period period, List<Signal> signals) {
        Set<Form> filed = of(period).statements().keySet();
        return filed.contains(Form.BALANCE) && filed.contains(Form.INCOME)
                ? List.of()
                : signals.stream()
                        .filter(signal -> !filed.containsAll(signal.condition().needs()))
                        .toList();
    }
}
