package org.solvencywatch.analysis.statements;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/** The input of every formula: a company's figures for one period, with links to those of earlier dates. */
public final class PeriodAccounts {
    private static final int SLOTS = 128;

    private record Source(FiledReports reports, @Nullable Kved kved, Rules rules) {}

    private final Source source;
    private final Period period;
    private final @Nullable FiledReport report;
    private final @Nullable Balance balance;
    private final @Nullable IncomeStatement ytdIncome;

    // Computed lazily, since each may load another period.
    private @Nullable TwelveMonthFlows flows;
    private @Nullable PeriodAccounts opening;
    private @Nullable PeriodAccounts yearAgo;
    private @Nullable PeriodAccounts previous;
    private @Nullable PeriodAccounts yearToDate;

    /** A direct-mapped cache: calculations and their results, in pairs. */
    private final @Nullable Object[] memo = new Object[2 * SLOTS];

    private PeriodAccounts(
            Source source, Period period, @Nullable Balance balance, @Nullable IncomeStatement ytdIncome) {
        this.source = source;
        this.period = period;
        this.report = source.reports().at(period);
        this.balance = balance;
        this.ytdIncome = ytdIncome;
    }

    public static PeriodAccounts of(FiledReport report, FiledReports reports, @Nullable Kved kved, Rules rules) {
        return new PeriodAccounts(new Source(reports, kved, rules), report.period(), report.closing(), report.income());
    }

    /** Caches a calculation's result. Two calculations with the same slot only evict each other. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"
    }) // A result is stored beside the very calculation that gave it.
    public <T> T memoize(int slot, Function<PeriodAccounts, T> calculation) {
        int at = 2 * (slot % SLOTS);
        if (memo[at] != calculation) {
            T result = calculation.apply(this);
            memo[at] = calculation;
            memo[at + 1] = result;
        }
        return (T) requireNonNull(memo[at + 1]);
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
    public @Nullable FiledReport report() {
        return report;
    }

    /** Null where there is none or it is empty. */
    public @Nullable Balance balance() {
        return balance;
    }

    /** Null where there is no income statement. */
    public @Nullable TwelveMonthFlows flows() {
        if (flows == null && ytdIncome != null) {
            flows = TwelveMonthFlows.of(period, ytdIncome, report, source.reports());
        }
        return flows;
    }

    /** Null where the fact is not stated, or has a value that it cannot take. */
    public @Nullable Double fact(Fact fact) {
        Double value = report == null ? null : report.facts().get(fact.key());
        return value != null && fact.kind().accepts(value) ? value : null;
    }

    /** The same date, with flows from 1 January instead of over twelve months. */
    public PeriodAccounts yearToDate() {
        if (period.isAnnual() || ytdIncome == null) {
            return this;
        }
        if (yearToDate == null) {
            yearToDate = new PeriodAccounts(source, period, balance, ytdIncome);
            yearToDate.flows = TwelveMonthFlows.unscaled(ytdIncome);
        }
        return yearToDate;
    }

    /** 1 January: the balance's own comparative column, else last year's annual balance. */
    public PeriodAccounts opening() {
        if (opening == null) {
            Period annual = period.lastYearsAnnual();
            Balance then = report == null
                    ? source.reports().closingAt(annual)
                    : source.reports().yearOpening(report);
            opening = new PeriodAccounts(
                    source,
                    annual,
                    then,
                    period.isAnnual() ? yearAgo().ytdIncome : source.reports().incomeAt(annual));
        }
        return opening;
    }

    /** Last year's annual report as filed, ignoring any restated comparative column. */
    public PeriodAccounts lastYearAsFiled() {
        return asFiled(period.lastYearsAnnual());
    }

    private PeriodAccounts asFiled(Period then) {
        return new PeriodAccounts(
                source, then, source.reports().closingAt(then), source.reports().incomeAt(then));
    }

    /** The same quarter of last year, else a comparative column that is for the same date or span. */
    public PeriodAccounts yearAgo() {
        if (yearAgo == null) {
            Period then = period.plus(-4);
            Balance closing = source.reports().closingAt(then);
            IncomeStatement income = source.reports().incomeAt(then);
            yearAgo = new PeriodAccounts(
                    source,
                    then,
                    closing == null && report != null && period.isAnnual() ? report.openingColumn() : closing,
                    income == null && report != null ? report.comparativeIncome() : income);
        }
        return yearAgo;
    }

    /** The latest earlier date with a known balance. Where there is none, the result has no balance. */
    public PeriodAccounts previous() {
        if (previous == null) {
            previous = findPrevious();
        }
        return previous;
    }

    private PeriodAccounts findPrevious() {
        for (FiledReport each = source.reports().before(period);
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
