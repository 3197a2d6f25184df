package org.solvencywatch.monitor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.StandingBasis;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/** Compares a company's last published standing and signals with its present ones, and collects the events. */
final class EventCollector {
    private final CompanyId id;
    private final Rules rules;
    private final List<Alert> alerts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private Standing standing;
    private long sequence;
    private WarningState warningState;

    EventCollector(CompanyState company, Rules rules) {
        this.id = company.id();
        this.rules = rules;
        this.standing = company.standing();
        this.sequence = company.alertCount();
        this.warningState = company.warningState();
    }

    /** Adds an alert and a warning if they are due. {@code before} names a company whose only report is withdrawn. */
    void addChanges(AssessedHistory before, AssessedHistory now, Alert.Cause cause, Period filedFor) {
        FilingHistory nameSource = (now.latestPeriod() == null ? before : now).filings();
        StandingBasis basis = now.standingBasis();
        if (StandingBasis.standingOf(basis) != standing) {
            alerts.add(new Alert(
                    id,
                    ++sequence,
                    nameSource.nameAsOf(FilingHistory.END),
                    nameSource.kvedAsOf(FilingHistory.END),
                    standing,
                    basis,
                    now.priority(),
                    now.suspectPeriod() != null,
                    cause,
                    filedFor,
                    rules.version()));
            standing = StandingBasis.standingOf(basis);
        }
        Period expected = now.filings().index().nextReport();
        Period overdue = warningState.overduePeriod();
        boolean stillOverdue = overdue != null && expected != null && !overdue.isBefore(expected);
        List<RaisedSignal> signals = now.signals();
        addWarning(
                nameSource,
                now,
                new WarningState(
                        signals.stream().map(RaisedSignal::code).toList(),
                        stillOverdue ? overdue : null,
                        warningState.warningCount() + 1),
                signals,
                Warning.Cause.valueOf(cause.name()),
                Text.of("after {}", "після {}", AlertMessage.cause(cause, filedFor)));
    }

    /** Raises FILING_OVERDUE for the missing period, or clears it if that is null. */
    void addOverdueChange(AssessedHistory now, @Nullable Period missing, LocalDate today) {
        addWarning(
                now.filings(),
                now,
                new WarningState(warningState.signals(), missing, warningState.warningCount() + 1),
                missing == null ? List.of() : List.of(FilingDeadlines.overdue(missing, today, rules)),
                Warning.Cause.CLOCK,
                missing == null
                        ? Text.of("on {}, with the report still missing", "станом на {}, звіту так і немає", today)
                        : Text.of("on {}", "станом на {}", today));
    }

    private void addWarning(
            FilingHistory nameSource,
            AssessedHistory now,
            WarningState next,
            List<RaisedSignal> signalsNow,
            Warning.Cause cause,
            Text causeText) {
        List<String> wasActive = warningState.active();
        List<String> active = next.active();
        List<RaisedSignal> raised = signalsNow.stream()
                .filter(signal -> !wasActive.contains(signal.code()))
                .toList();
        List<Signal> cleared = wasActive.stream()
                .filter(code -> !active.contains(code))
                .map(Signals::named)
                .toList();
        if (!raised.isEmpty() || !cleared.isEmpty()) {
            warningState = next;
            warnings.add(new Warning(
                    id,
                    nameSource.nameAsOf(FilingHistory.END),
                    nameSource.kvedAsOf(FilingHistory.END),
                    now.latestPeriod(),
                    standing,
                    now.priority(),
                    now.suspectPeriod(),
                    raised,
                    cleared,
                    next,
                    cause,
                    causeText,
                    rules.version()));
        }
    }

    List<Alert> alerts() {
        return alerts;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The state to store once the collected events are published. */
    CompanyState companyState(PeriodIndex periods, @Nullable SectorShare share, String rulesVersion) {
        return new CompanyState(id, periods, standing, sequence, warningState, share, rulesVersion);
    }
}
