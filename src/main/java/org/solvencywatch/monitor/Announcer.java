package org.solvencywatch.monitor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.Deadlines;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** Compares what was last said of a company with what is true now, and gathers the alerts and warnings that follow. */
final class Announcer {
    private final CompanyId id;
    private final Rules rules;
    private final List<Alert> alerts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private Standing standing;
    private long sequence;
    private Watch watch;

    Announcer(Company company, Rules rules) {
        this.id = company.id();
        this.rules = rules;
        this.standing = company.standing();
        this.sequence = company.alerts();
        this.watch = company.watch();
    }

    /** {@code before} is needed because a withdrawal can take the only report, and the event must still say whom it is about. */
    void announce(Dossier before, Dossier now, Alert.Cause cause, Period filedFor) {
        History named = (now.latest() == null ? before : now).history();
        Position position = now.position();
        if (Position.standingOf(position) != standing) {
            alerts.add(new Alert(
                    id,
                    ++sequence,
                    named.nameAsOf(History.END),
                    named.kvedAsOf(History.END),
                    standing,
                    position,
                    now.priority(),
                    cause,
                    filedFor,
                    rules.version()));
            standing = Position.standingOf(position);
        }
        Period expected = now.history().index().nextReport();
        Period overdue = watch.overdue();
        boolean stillOverdue = overdue != null && expected != null && !overdue.isBefore(expected);
        List<Finding> signals = now.signals();
        warn(
                named,
                now,
                new Watch(
                        signals.stream().map(Finding::code).toList(),
                        stillOverdue ? overdue : null,
                        watch.warnings() + 1),
                signals,
                Warning.Cause.valueOf(cause.name()),
                Text.of("after {}", "після {}", AlertMessage.cause(cause, filedFor)));
    }

    /** Raises the warning for a missing report, or with null lets it lapse. */
    void announceOverdue(Dossier now, @Nullable Period missing, LocalDate today) {
        warn(
                now.history(),
                now,
                new Watch(watch.signals(), missing, watch.warnings() + 1),
                missing == null ? List.of() : List.of(Deadlines.overdue(missing, today, rules)),
                Warning.Cause.CLOCK,
                missing == null
                        ? Text.of("on {}, with the report still missing", "станом на {}, звіту так і немає", today)
                        : Text.of("on {}", "станом на {}", today));
    }

    private void warn(
            History named, Dossier now, Watch next, List<Finding> findings, Warning.Cause cause, Text occasion) {
        List<String> told = watch.active();
        List<String> active = next.active();
        List<Finding> raised = findings.stream()
                .filter(finding -> !told.contains(finding.code()))
                .toList();
        List<Signal> cleared = told.stream()
                .filter(code -> !active.contains(code))
                .map(Signals::named)
                .toList();
        if (!raised.isEmpty() || !cleared.isEmpty()) {
            watch = next;
            warnings.add(new Warning(
                    id,
                    named.nameAsOf(History.END),
                    named.kvedAsOf(History.END),
                    now.latest(),
                    standing,
                    now.priority(),
                    raised,
                    cleared,
                    next,
                    cause,
                    occasion,
                    rules.version()));
        }
    }

    List<Alert> alerts() {
        return alerts;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The company once all this is said. */
    Company company(PeriodIndex periods, @Nullable Share share, String rulesVersion) {
        return new Company(id, periods, standing, sequence, watch, share, rulesVersion);
    }
}
