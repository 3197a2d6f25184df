package org.solvencywatch.readmodel.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;

/**
 * A row of the watchlist, from a published assessment. Amounts are in thousands.
 *
 * @param period the one that the level and the figures belong to
 * @param sales over twelve months
 */
public record WatchlistRow(
        CompanyId company,
        @Nullable String name,
        @Nullable Kved kved,
        Period period,
        Standing standing,
        Level level,
        @Nullable Double priority,
        @Nullable Double priority12m,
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

    public @Nullable SizeBand size() {
        return assets == null ? null : SizeBand.of(assets);
    }

    /** The company's row after a later period. A period with no level keeps the earlier figures. */
    public WatchlistRow followedBy(WatchlistRow later) {
        return later.level == Level.UNKNOWN && level != Level.UNKNOWN
                ? new WatchlistRow(
                        company,
                        later.name,
                        later.kved,
                        period,
                        later.standing,
                        level,
                        priority,
                        priority12m,
                        pp,
                        kp,
                        kz,
                        assets,
                        liabilities,
                        sales,
                        later.signals)
                : later;
    }

    WatchlistRow withSignals(List<String> raised) {
        return new WatchlistRow(
                company,
                name,
                kved,
                period,
                standing,
                level,
                priority,
                priority12m,
                pp,
                kp,
                kz,
                assets,
                liabilities,
                sales,
                raised);
    }
}
