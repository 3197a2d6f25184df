package org.solvencywatch.analysis.statements;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;

/** Gives the analysis of one period access to the company's other reports. */
public interface FiledReports {
    FiledReports NONE = new FiledReports() {
        @Override
        public @Nullable FiledReport at(Period period) {
            return null;
        }

        @Override
        public @Nullable FiledReport before(Period period) {
            return null;
        }
    };

    @Nullable
    FiledReport at(Period period);

    /** The nearest earlier period that has a report. */
    @Nullable
    FiledReport before(Period period);

    default @Nullable Balance closingAt(Period period) {
        FiledReport report = at(period);
        return report == null ? null : report.closing();
    }

    default @Nullable LineAmounts flowsAt(Form form, Period period) {
        FiledReport report = at(period);
        return report == null ? null : report.lines(form);
    }

    /** The balance on 1 January: the report's own comparative column, else last year's annual balance. */
    default @Nullable Balance yearOpening(FiledReport report) {
        Balance own = report.openingColumn();
        return own != null ? own : closingAt(report.period().lastYearsAnnual());
    }

    /** The same reports, with this one in place of its period's. */
    default FiledReports with(FiledReport replacement) {
        FiledReports filed = this;
        return new FiledReports() {
            @Override
            public @Nullable FiledReport at(Period period) {
                return period.equals(replacement.period()) ? replacement : filed.at(period);
            }

            @Override
            public @Nullable FiledReport before(Period period) {
                FiledReport earlier = filed.before(period);
                return earlier == null ? null : at(earlier.period());
            }
        };
    }
}
