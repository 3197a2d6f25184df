package org.solvencywatch.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/**
 * A line of the watchlist, as published. Amounts are in thousands.
 *
 * @param period the one that the level and the figures are of
 * @param sales over twelve months
 */
public record Listing(
        CompanyId company,
        @Nullable String name,
        @Nullable Kved kved,
        Period period,
        Standing standing,
        Level level,
        @Nullable Double priority,
        @Nullable Double pp,
        @Nullable Double kp,
        @Nullable Double kz,
        @Nullable Double assets,
        @Nullable Double liabilities,
        @Nullable Double sales,
        List<String> signals) {

    public String section() {
        return kved == null ? Kved.NO_SECTION : kved.section();
    }

    public @Nullable Size size() {
        return assets == null ? null : Size.of(assets);
    }

    /** The company once a later period is in. One that has no level leaves the figures as they were. */
    Listing followedBy(Listing later) {
        return later.level == Level.UNKNOWN && level != Level.UNKNOWN
                ? new Listing(
                        company,
                        later.name,
                        later.kved,
                        period,
                        later.standing,
                        level,
                        priority,
                        pp,
                        kp,
                        kz,
                        assets,
                        liabilities,
                        sales,
                        later.signals)
                : later;
    }

    Listing withSignals(List<String> raised) {
        return new Listing(
                company, name, kved, period, standing, level, priority, pp, kp, kz, assets, liabilities, sales, raised);
    }
}
