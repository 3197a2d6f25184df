package org.solvencywatch.files;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** What the user says of tables that do not say it themselves. */
public record Hints(
        @Nullable CompanyId company,
        @Nullable Period period,
        @Nullable Denomination unit,
        @Nullable DecimalMark decimal) {
    public static final Hints NONE = new Hints(null, null, null, null);

    /** Takes the period and the unit in any spelling that a table may have. */
    public static Hints of(
            @Nullable CompanyId company, @Nullable String period, @Nullable String unit, @Nullable DecimalMark decimal)
            throws Unreadable {
        return new Hints(
                company,
                period == null ? null : Periods.whole("period", period),
                unit == null ? null : Denomination.named("unit", unit),
                decimal);
    }
}
