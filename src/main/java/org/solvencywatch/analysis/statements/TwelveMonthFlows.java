package org.solvencywatch.analysis.statements;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/**
 * Twelve months of an income or a cash flow statement, built from year-to-date columns.
 *
 * @param columns this year to date; for a trailing basis, also all of last year and last year to the same date
 */
public record TwelveMonthFlows(Basis basis, int quarter, List<LineAmounts> columns) {
    /** How the twelve months were computed. The names are published on assessments. */
    public enum Basis {
        ANNUAL(Text.of("from the annual report", "за річним звітом")),
        TRAILING(Text.of(
                "last year, plus the year to date, less the same months of last year",
                "минулий рік плюс звітний період мінус аналогічний період минулого року")),
        ANNUALISED(Text.of(
                "the year to date, annualised with no seasonal adjustment",
                "звітний період у річному вимірі, без урахування сезонності"));

        @SuppressWarnings("ImmutableEnumChecker") // Every text is a record of immutable parts.
        public final Text words;

        Basis(Text words) {
            this.words = words;
        }
    }

    static TwelveMonthFlows of(
            Form form, Period period, LineAmounts span, @Nullable FiledReport report, FiledReports reports) {
        if (period.isAnnual()) {
            return unscaled(span);
        }
        LineAmounts lastYear = reports.flowsAt(form, period.lastYearsAnnual());
        LineAmounts lastSpan = lastYear == null ? null : spanOfLastYear(form, period, report, reports);
        return lastYear == null || lastSpan == null
                ? new TwelveMonthFlows(Basis.ANNUALISED, period.quarter(), List.of(span))
                : new TwelveMonthFlows(Basis.TRAILING, period.quarter(), List.of(span, lastYear, lastSpan));
    }

    /** A comparative column of zeros is believed only of a company with no balance and no flows before last year. */
    private static @Nullable LineAmounts spanOfLastYear(
            Form form, Period period, @Nullable FiledReport report, FiledReports reports) {
        LineAmounts known = report == null ? null : report.comparativeFlows(form);
        known = known != null ? known : reports.flowsAt(form, period.plus(-4));
        if (known != null || report == null || report.comparative(form) == null) {
            return known;
        }
        FiledReport lastYear = reports.at(period.lastYearsAnnual());
        boolean founded = lastYear != null
                && lastYear.closing() != null
                && lastYear.comparative(form) != null
                && lastYear.comparativeFlows(form) == null
                && reports.yearOpening(lastYear) == null;
        return founded ? LineAmounts.NONE : null;
    }

    static TwelveMonthFlows unscaled(LineAmounts span) {
        return new TwelveMonthFlows(Basis.ANNUAL, 4, List.of(span));
    }

    /** The year to date alone, scaled to a year. */
    public TwelveMonthFlows annualised() {
        return new TwelveMonthFlows(Basis.ANNUALISED, quarter, columns.subList(0, 1));
    }

    /** A term of the income statement. */
    public double of(ToLongFunction<IncomeStatement> term) {
        return ofLines(lines -> term.applyAsLong(new IncomeStatement(lines)));
    }

    public double ofLines(ToLongFunction<LineAmounts> term) {
        ExactFraction amount = exactly(term);
        return (double) amount.numerator() / (double) amount.denominator();
    }

    /** A term is worked out in each column first, because a company can change forms between them. */
    public ExactFraction exactly(ToLongFunction<LineAmounts> term) {
        long span = term.applyAsLong(columns.get(0));
        return switch (basis) {
            case ANNUAL -> new ExactFraction(span, 1);
            case TRAILING ->
                new ExactFraction(span + term.applyAsLong(columns.get(1)) - term.applyAsLong(columns.get(2)), 1);
            case ANNUALISED -> new ExactFraction(4 * span, quarter);
        };
    }

    /** A caution where sales have more than halved, since trailing months then describe a larger business; else null. */
    public @Nullable Text caution() {
        if (basis != Basis.TRAILING || 2 * Math.max(0, sales(0)) >= sales(2)) {
            return null;
        }
        return Text.of(
                "Caution: sales from 1 January are {} against {} a year ago. The twelve months include last year's larger business, so scores that rest on them may flatter the company.",
                "Увага: чистий дохід з 1 січня становить {} проти {} торік. Дванадцять місяців охоплюють торішню, більшу діяльність, тому оцінки на їх основі можуть прикрашати стан підприємства.",
                NumberText.thousands(sales(0)),
                NumberText.thousands(sales(2)));
    }

    private long sales(int column) {
        return new IncomeStatement(columns.get(column)).sales();
    }

    /** Whether the test holds for this year's column, and for every other column that is not empty. */
    public boolean allColumns(Predicate<IncomeStatement> test) {
        for (int i = 0; i < columns.size(); i++) {
            if (!test.test(new IncomeStatement(columns.get(i)))
                    && (i == 0 || !columns.get(i).isEmpty())) {
                return false;
            }
        }
        return true;
    }
}
