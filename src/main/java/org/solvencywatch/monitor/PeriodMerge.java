package org.solvencywatch.monitor;

import java.util.function.Function;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;

/** A stored period before and after a filing. The monitor and {@code assess} both choose versions through this. */
public record PeriodMerge(InputOutcome outcome, StoredPeriod before, StoredPeriod after) {

    /** {@code loadPeriod} is called only if the company has the filing's period. */
    public static PeriodMerge of(CompanyState company, Function<Period, StoredPeriod> loadPeriod, Filing filing) {
        Period period = filing.period();
        StoredPeriod before =
                company.periods().contains(period) ? loadPeriod.apply(period) : StoredPeriod.empty(period);
        StoredPeriod incoming = StoredPeriod.from(filing);
        StoredPeriod after = before.merge(incoming);
        if (!after.equals(before)) {
            return new PeriodMerge(InputOutcome.ACCEPTED, before, after);
        }
        return new PeriodMerge(
                before.alreadyHas(incoming) ? InputOutcome.REPEATED : InputOutcome.SUPERSEDED, before, after);
    }
}
