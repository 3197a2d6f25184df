package org.solvencywatch.analysis.figures;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** A company's figures at the end of one period, from which a formula can reach those of earlier dates. */
public final class Accounts {
    private static final int SLOTS = 128;

    private record Source(Reports reports, @Nullable Kved kved, Rules rules) {}

    private final Source source;
    private final Period period;
    private final @Nullable Report report;
    private final @Nullable Balance balance;
    private final @Nullable Income span;

    // Each is found when first asked for, since that may load another period.
    private @Nullable Flows flows;
    private @Nullable Accounts opening;
    private @Nullable Accounts yearAgo;
    private @Nullable Accounts previous;
    private @Nullable Accounts yearToDate;

    /** Calculations and their results, in pairs. */
    private final @Nullable Object[] remembered = new Object[2 * SLOTS];

    private Accounts(Source source, Period period, @Nullable Balance balance, @Nullable Income span) {
        this.source = source;
        this.period = period;
        this.report = source.reports().at(period);
        this.balance = balance;
        this.span = span;
    }

    public static Accounts of(Report report, Reports reports, @Nullable Kved kved, Rules rules) {
        return new Accounts(new Source(reports, kved, rules), report.period(), report.closing(), report.income());
    }

    /** Works a shared figure out once. Two that have the same slot only displace each other. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"
    }) // A result is stored beside the very calculation that gave it.
    public <T> T once(int slot, Function<Accounts, T> calculation) {
        int at = 2 * (slot % SLOTS);
        if (remembered[at] != calculation) {
            T result = calculation.apply(this);
            remembered[at] = calculation;
            remembered[at + 1] = result;
        }
        return (T) requireNonNull(remembered[at + 1]);
    }

    public Period period() {
        return period;
    }

    public @Nullable Kved kved() {
        return source.kved();
    }

    public Rules rules() {
        return source.rules();
    }

    /** Null where the figures are known from a later report's comparative column alone. */
    public @Nullable Report report() {
        return report;
    }

    /** Null where there is none or it is empty. */
    public @Nullable Balance balance() {
        return balance;
    }

    /** Null where there is no income statement. */
    public @Nullable Flows flows() {
        if (flows == null && span != null) {
            flows = Flows.of(period, span, report == null ? null : report.comparativeIncome(), source.reports());
        }
        return flows;
    }

    /** Null where the fact is not stated, or has a value that it cannot take. */
    public @Nullable Double fact(Fact fact) {
        Double value = report == null ? null : report.facts().get(fact.key());
        return value != null && fact.kind().admits(value) ? value : null;
    }

    /** The same date, with flows from 1 January instead of over twelve months. */
    public Accounts yearToDate() {
        if (period.isAnnual() || span == null) {
            return this;
        }
        if (yearToDate == null) {
            yearToDate = new Accounts(source, period, balance, span);
            yearToDate.flows = Flows.unscaled(span);
        }
        return yearToDate;
    }

    /** 1 January: the balance's own comparative column, else last year's annual balance. */
    public Accounts opening() {
        if (opening == null) {
            Period annual = period.lastYearsAnnual();
            Balance then = report == null
                    ? source.reports().closingAt(annual)
                    : source.reports().yearOpening(report);
            opening = new Accounts(
                    source,
                    annual,
                    then,
                    period.isAnnual() ? yearAgo().span : source.reports().incomeAt(annual));
        }
        return opening;
    }

    /** Last year's annual report itself, whatever a later comparative column says. */
    public Accounts lastYearAsFiled() {
        return asFiled(period.lastYearsAnnual());
    }

    private Accounts asFiled(Period then) {
        return new Accounts(
                source, then, source.reports().closingAt(then), source.reports().incomeAt(then));
    }

    /** The same quarter of last year, else a comparative column that is for the same date or span. */
    public Accounts yearAgo() {
        if (yearAgo == null) {
            Period then = period.plus(-4);
            Balance closing = source.reports().closingAt(then);
            Income income = source.reports().incomeAt(then);
            yearAgo = new Accounts(
                    source,
                    then,
                    closing == null && report != null && period.isAnnual() ? report.openingColumn() : closing,
                    income == null && report != null ? report.comparativeIncome() : income);
        }
        return yearAgo;
    }

    /** The latest earlier date with a known balance. Where there is none, the result has no balance. */
    public Accounts previous() {
        if (previous == null) {
            previous = findPrevious();
        }
        return previous;
    }

    private Accounts findPrevious() {
        for (Report each = source.reports().before(period);
                each != null;
                each = source.reports().before(each.period())) {
            if (each.period().year() < period.year() && opening().balance != null) {
                break;
            }
            if (each.closing() != null) {
                return asFiled(each.period());
            }
        }
        return opening();
    }
}
