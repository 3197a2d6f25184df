package org.solvencywatch.analysis.statements;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;

/** The input of every formula: a company's figures for one period, with links to those of earlier dates. */
public final class PeriodAccounts {
    private static final int SLOTS = 128;

    private record Source(FiledReports reports, @Nullable Kved kved, Rules rules, boolean averages) {}

    /** The two flow statements from 1 January; null where there is none. */
    private record YearToDate(
            @Nullable LineAmounts income, @Nullable LineAmounts cashFlow) {
        static YearToDate of(Function<Form, @Nullable LineAmounts> column) {
            return new YearToDate(column.apply(Form.INCOME), column.apply(Form.CASH_FLOW));
        }
    }

    private final Source source;
    private final Period period;
    private final @Nullable FiledReport report;
    private final @Nullable Balance balance;
    private final YearToDate ytd;

    // Computed lazily, since each may load another period.
    private @Nullable TwelveMonthFlows flows;
    private @Nullable TwelveMonthFlows cashFlows;
    private @Nullable PeriodAccounts onClosingValues;
    private @Nullable PeriodAccounts opening;
    private @Nullable PeriodAccounts yearAgo;
    private @Nullable PeriodAccounts previous;
    private @Nullable PeriodAccounts yearToDate;

    /** A direct-mapped cache: calculations and their results, in pairs. */
    private final @Nullable Object[] memo = new Object[2 * SLOTS];

    private PeriodAccounts(Source source, Period period, @Nullable Balance balance, YearToDate ytd) {
        this.source = source;
        this.period = period;
        this.report = source.reports().at(period);
        this.balance = balance;
        this.ytd = ytd;
    }

    public static PeriodAccounts of(FiledReport report, FiledReports reports, @Nullable Kved kved, Rules rules) {
        return new PeriodAccounts(
                new Source(reports, kved, rules, true),
                report.period(),
                report.closing(),
                YearToDate.of(report::lines));
    }

    /** The same period with other figures. It must have a report; earlier periods stay as filed. */
    public PeriodAccounts restated(Balance closing, @Nullable IncomeStatement income) {
        FiledReport restated = new FiledReport(requireNonNull(report), closing, income);
        return of(restated, source.reports().with(restated), source.kved(), source.rules());
    }

    /**
     * These accounts on the basis for a comparison with {@code other}: with averages where both have an opening
     * balance, else with closing values. The earlier dates that the result links to are on the same basis.
     */
    public PeriodAccounts comparedWith(PeriodAccounts other) {
        return other.balance == null || takesAverages() == other.takesAverages() ? this : onClosingValues();
    }

    private PeriodAccounts onClosingValues() {
        if (onClosingValues == null) {
            onClosingValues = new PeriodAccounts(
                    new Source(source.reports(), source.kved(), source.rules(), false), period, balance, ytd);
        }
        return onClosingValues;
    }

    /** False where the closing value stands in for an average. */
    public boolean takesAverages() {
        return source.averages() && opening().balance != null;
    }

    public FiledReports reports() {
        return source.reports();
    }

    /** What {@link #remember} last got for this very calculation; null if another one has taken its slot since. */
    @SuppressWarnings("ReferenceEquality") // Calculations have no equality of their own.
    public @Nullable Object recall(int slot, Object calculation) {
        int at = 2 * (slot % SLOTS);
        return memo[at] == calculation ? memo[at + 1] : null;
    }

    public void remember(int slot, Object calculation, Object result) {
        int at = 2 * (slot % SLOTS);
        memo[at] = calculation;
        memo[at + 1] = result;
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
        if (flows == null) {
            flows = twelveMonths(Form.INCOME, ytd.income());
        }
        return flows;
    }

    /** Null where there is no cash flow statement. */
    public @Nullable TwelveMonthFlows cashFlows() {
        if (cashFlows == null) {
            cashFlows = twelveMonths(Form.CASH_FLOW, ytd.cashFlow());
        }
        return cashFlows;
    }

    private @Nullable TwelveMonthFlows twelveMonths(Form form, @Nullable LineAmounts span) {
        return span == null ? null : TwelveMonthFlows.of(form, period, span, report, source.reports());
    }

    /** Null where the fact is not stated, or has a value that it cannot take. */
    public @Nullable Double fact(Fact fact) {
        Double value = report == null ? null : report.facts().get(fact.key());
        return value != null && fact.kind().accepts(value) ? value : null;
    }

    /** The same date, with flows from 1 January instead of over twelve months. */
    public PeriodAccounts yearToDate() {
        if (period.isAnnual()) {
            return this;
        }
        if (yearToDate == null) {
            yearToDate = new PeriodAccounts(source, period, balance, ytd);
            yearToDate.flows = ytd.income() == null ? null : TwelveMonthFlows.unscaled(ytd.income());
            yearToDate.cashFlows = ytd.cashFlow() == null ? null : TwelveMonthFlows.unscaled(ytd.cashFlow());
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
            opening = new PeriodAccounts(source, annual, then, period.isAnnual() ? yearAgo().ytd : filedFlows(annual));
        }
        return opening;
    }

    /** Last year's annual report as filed, ignoring any restated comparative column. */
    public PeriodAccounts lastYearAsFiled() {
        return asFiled(period.lastYearsAnnual());
    }

    private PeriodAccounts asFiled(Period then) {
        return new PeriodAccounts(source, then, source.reports().closingAt(then), filedFlows(then));
    }

    private YearToDate filedFlows(Period then) {
        return YearToDate.of(form -> source.reports().flowsAt(form, then));
    }

    /** The same quarter of last year, else a comparative column that is for the same date or span. */
    public PeriodAccounts yearAgo() {
        if (yearAgo == null) {
            Period then = period.plus(-4);
            Balance closing = source.reports().closingAt(then);

            yearAgo = new PeriodAccounts(
                    source,
                    then,
                    closing == null && report != null && period.isAnnual() ? report.openingColumn() : closing,
                    YearToDate.of(form -> {
                        LineAmounts filed = source.reports().flowsAt(form, then);
                        return filed == null && report != null ? report.comparativeFlows(form) : filed;
                    }));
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
