package org.solvencywatch.files.cell;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** What the user gives for tables that do not state it, and how messages name those options. */
public record ReadOptions(
        @Nullable CompanyId company,
        @Nullable Period period,
        @Nullable AmountUnit unit,
        @Nullable DecimalMark decimal,
        OptionNaming naming) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, OptionNaming.FLAGS);

    /** Takes the period and the unit in any spelling that a table may have. */
    public static ReadOptions of(
            @Nullable CompanyId company,
            @Nullable String period,
            @Nullable String unit,
            @Nullable DecimalMark decimal,
            OptionNaming naming)
            throws UnreadableException {
        return new ReadOptions(
                company,
                period == null ? null : PeriodParser.whole(naming.subject(TableOption.PERIOD), period),
                unit == null ? null : UnitParser.named(naming.subject(TableOption.UNIT), unit),
                decimal,
                naming);
    }
}
