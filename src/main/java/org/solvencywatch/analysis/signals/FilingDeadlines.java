package org.solvencywatch.analysis.signals;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/** When reports are due, and the two signals for those that are not on time. Days are Kyiv's. */
public final class FilingDeadlines {
    /** The old spelling, which every JDK 17 knows. */
    public static final ZoneId KYIV = ZoneId.of("Europe/Kiev");

    private static final Rule QUARTERLY = Rule.whole(
            "deadline.quarterly_days", 30, 0, 366, "Days after its quarter by which an interim report is due");
    private static final Rule ANNUAL =
            Rule.whole("deadline.annual_days", 59, 0, 366, "Days after its year by which an annual report is due");
    private static final Rule GRACE =
            Rule.whole("deadline.grace_days", 30, 0, 366, "Days after the deadline that pass before FILING_OVERDUE");
    private static final Rule LAPSE =
            Rule.whole("deadline.lapse_months", 12, 1, 120, "Months after the deadline at which FILING_OVERDUE lapses");

    /** Raised by the date, never by a period's figures. */
    public static final Signal FILING_OVERDUE = Signal.watch(
                    "FILING_OVERDUE", "A report has not arrived", "Звіт досі не надійшов")
            .when(new SignalCondition(
                    "the next report is more than " + GRACE.defaultValue()
                            + " days past its deadline; on warnings only",
                    Set.of(),
                    List.of(GRACE, LAPSE),
                    input -> Optional.empty()));

    private FilingDeadlines() {}

    public static LocalDate dayOf(Instant moment) {
        return LocalDate.ofInstant(moment, KYIV);
    }

    /** The last day on which the report is on time. */
    public static LocalDate of(Period period, Rules rules) {
        LocalDate day = period.lastDay().plusDays(rules.whole(period.isAnnual() ? ANNUAL : QUARTERLY));
        return switch (day.getDayOfWeek()) {
            case SATURDAY -> day.plusDays(2);
            case SUNDAY -> day.plusDays(1);
            default -> day;
        };
    }

    /** Whether a missing report is past its grace period, and not so old that the warning has lapsed. */
    public static boolean isOverdue(Period missing, LocalDate today, Rules rules) {
        LocalDate deadline = of(missing, rules);
        return rules.isOn(FILING_OVERDUE.enabled())
                && today.isAfter(deadline.plusDays(rules.whole(GRACE)))
                && today.isBefore(deadline.plusMonths(rules.whole(LAPSE)));
    }

    /** The latest period whose report should have arrived by today, grace included. */
    public static Period latestDue(LocalDate today, Rules rules) {
        Period period = Period.containing(today);
        while (!today.isAfter(of(period, rules).plusDays(rules.whole(GRACE)))) {
            period = period.plus(-1);
        }
        return period;
    }

    public static RaisedSignal overdue(Period missing, LocalDate today, Rules rules) {
        LocalDate deadline = of(missing, rules);
        long days = ChronoUnit.DAYS.between(deadline, today);
        Text words = Text.of(
                "the report for {} was due on {}, {} days ago",
                "звіт за {} мав надійти до {}, минуло днів: {}",
                missing,
                deadline,
                days);
        return new RaisedSignal(
                FILING_OVERDUE,
                new SignalFigures(
                        List.of(words),
                        Map.of("days_late", (double) days, "year", (double) missing.year(), "quarter", (double)
                                missing.quarter()),
                        false));
    }

    static SignalCondition filedLate() {
        return new SignalCondition(
                "a statement at revision 0 has a `filed_at` past the deadline",
                Set.of(),
                List.of(QUARTERLY, ANNUAL),
                input -> {
                    PeriodAccounts accounts = input.accounts();
                    Instant filedAt = requireNonNull(accounts.report()).firstFiledAt();
                    LocalDate deadline = of(accounts.period(), accounts.rules());
                    if (filedAt == null || !dayOf(filedAt).isAfter(deadline)) {
                        return Optional.empty();
                    }
                    Text words = Text.of(
                            "dated {}, and due on {}", "датовано {}, а строк минув {}", dayOf(filedAt), deadline);
                    return Optional.of(SignalFigures.of(words)
                            .with("days_late", FormulaUnit.DAYS, FormulaValue.of((double)
                                    ChronoUnit.DAYS.between(deadline, dayOf(filedAt)))));
                });
    }
}
