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
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Period;

/** When reports are due, and the two signals for those that are not on time. Days are Kyiv's. */
public final class Deadlines {
    /** The old spelling, which every JDK 17 knows. */
    private static final ZoneId KYIV = ZoneId.of("Europe/Kiev");

    private static final Rule QUARTERLY = Rule.whole(
            "deadline.quarterly_days", 30, 0, 366, "Days after its quarter by which an interim report is due");
    private static final Rule ANNUAL =
            Rule.whole("deadline.annual_days", 59, 0, 366, "Days after its year by which an annual report is due");
    private static final Rule GRACE =
            Rule.whole("deadline.grace_days", 30, 0, 366, "Days after the deadline that pass before FILING_OVERDUE");
    private static final Rule LAPSE =
            Rule.whole("deadline.lapse_months", 12, 1, 120, "Months after the deadline at which FILING_OVERDUE lapses");

    /** The clock raises it, so no period's figures do. */
    public static final Signal FILING_OVERDUE = Signal.watch(
                    "FILING_OVERDUE", "A report is overdue", "Звіт не подано вчасно")
            .when(new Condition(
                    "the next report is more than " + GRACE.fallback() + " days past its deadline; on warnings only",
                    Set.of(),
                    List.of(GRACE, LAPSE),
                    subject -> Optional.empty()));

    private Deadlines() {}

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

    /** Whether a report that has not come is past its grace, and not yet so old that the warning has lapsed. */
    public static boolean isOverdue(Period missing, LocalDate today, Rules rules) {
        LocalDate deadline = of(missing, rules);
        return rules.isOn(FILING_OVERDUE.enabled())
                && today.isAfter(deadline.plusDays(rules.whole(GRACE)))
                && today.isBefore(deadline.plusMonths(rules.whole(LAPSE)));
    }

    public static Finding overdue(Period missing, LocalDate today, Rules rules) {
        LocalDate deadline = of(missing, rules);
        long days = ChronoUnit.DAYS.between(deadline, today);
        Text words = Text.of(
                "the report for {} was due on {}, {} days ago",
                "звіт за {} мав надійти до {}, минуло днів: {}",
                missing,
                deadline,
                days);
        return new Finding(
                FILING_OVERDUE,
                new Evidence(
                        List.of(words),
                        Map.of("days_late", (double) days, "year", (double) missing.year(), "quarter", (double)
                                missing.quarter()),
                        false));
    }

    static Condition filedLate() {
        return new Condition(
                "a statement at revision 0 has a `filed_at` past the deadline",
                Set.of(),
                List.of(QUARTERLY, ANNUAL),
                subject -> {
                    Accounts accounts = subject.accounts();
                    Instant filedAt = requireNonNull(accounts.report()).firstFiledAt();
                    LocalDate deadline = of(accounts.period(), accounts.rules());
                    if (filedAt == null || !dayOf(filedAt).isAfter(deadline)) {
                        return Optional.empty();
                    }
                    Text words = Text.of(
                            "dated {}, and due on {}", "датовано {}, а строк минув {}", dayOf(filedAt), deadline);
                    return Optional.of(Evidence.of(words).with("days_late", Unit.DAYS, Value.of((double)
                            ChronoUnit.DAYS.between(deadline, dayOf(filedAt)))));
                });
    }
}
