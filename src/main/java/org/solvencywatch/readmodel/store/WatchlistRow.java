package org.solvencywatch.readmodel.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/**
 * A row of the watchlist, from a published assessment. Amounts are in thousands.
 *
 * @param period the one that the level and the figures belong to
 * @param lastFiled the company's latest period with any report; null once all reports are withdrawn
 * @param latestAssessed the period of the company's present verdict, which is later than {@code period} in a past row
 */
public record WatchlistRow(
        CompanyId company,
        @Nullable String name,
        @Nullable Kved kved,
        Period period,
        @Nullable Period lastFiled,
        Period latestAssessed,
        Level level,
        SummaryVerdict verdict,
        Figures figures,
        List<String> signals) {

    /** The published numbers. {@code sales} are over twelve months. With a suspect unit, amounts may not be thousands. */
    public record Figures(
            @Nullable Double priority,
            @Nullable Double priority12m,
            @Nullable Double pp,
            @Nullable Double kp,
            @Nullable Double kz,
            @Nullable Double assets,
            @Nullable Double liabilities,
            @Nullable Double sales,
            boolean suspectUnit,
            @Nullable Double debtRelief,
            @Nullable Double newEquity) {
        static final Figures NONE = new Figures(null, null, null, null, null, null, null, null, false, null, null);

        /** Empty where there is none. */
        public Text wayOut() {
            return newEquity == null ? Text.NONE : WayOut.text(debtRelief, newEquity);
        }
    }

    /** What is left of a company whose last report is withdrawn, so that the inbox can still name it. */
    public static WatchlistRow withdrawn(CompanyId company, @Nullable String name, @Nullable Kved kved, Period period) {
        return new WatchlistRow(
                company,
                name,
                kved,
                period,
                null,
                period,
                Level.UNKNOWN,
                SummaryVerdict.NOT_ASSESSED,
                Figures.NONE,
                List.of());
    }

    public Standing standing() {
        return verdict.standing();
    }

    public String section() {
        return Kved.sectionOf(kved);
    }

    public @Nullable SizeBand size() {
        return SizeBand.of(figures.assets());
    }

    /** The company's row after a later period. A period with no level keeps the earlier figures. */
    public WatchlistRow followedBy(WatchlistRow later) {
        if (later.level != Level.UNKNOWN || level == Level.UNKNOWN) {
            return later;
        }
        SummaryVerdict kept = later.standing() == standing() ? verdict : later.verdict;
        return new WatchlistRow(
                company, later.name, later.kved, period, later.lastFiled, period, level, kept, figures, later.signals);
    }

    public WatchlistRow withVerdict(SummaryVerdict other) {
        return new WatchlistRow(company, name, kved, period, lastFiled, latestAssessed, level, other, figures, signals);
    }

    /** A past period's row, with how far the company has reported by now. */
    public WatchlistRow reportedUpTo(WatchlistRow now) {
        return new WatchlistRow(
                company, name, kved, period, now.lastFiled, now.period, level, verdict, figures, signals);
    }

    WatchlistRow withSignals(List<String> raised) {
        return new WatchlistRow(
                company, name, kved, period, lastFiled, latestAssessed, level, verdict, figures, raised);
    }
}
