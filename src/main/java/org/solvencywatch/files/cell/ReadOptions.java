package org.solvencywatch.files.cell;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** The user's flags for what a table does not state itself: company, period, unit and decimal mark. */
public record ReadOptions(
        @Nullable CompanyId company,
        @Nullable Period period,
        @Nullable AmountUnit unit,
        @Nullable DecimalMark decimal) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

    /** Takes the period and the unit in any spelling that a table may have. */
    public static ReadOptions of(
            @Nullable CompanyId company, @Nullable String period, @Nullable String unit, @Nullable DecimalMark decimal)
            throws UnreadableException {
        return new ReadOptions(
                company,
                period == null ? null : PeriodParser.whole("period", period),
                unit == null ? null : AmountUnit.named("unit", unit),
                decimal);
    }
}
