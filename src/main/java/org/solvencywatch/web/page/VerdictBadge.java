package org.solvencywatch.web.page;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.web.shared.DisplayNames;

/**
 * How a list or a company's page shows a verdict.
 *
 * @param lead the code on the badge: the verdict, or that the company stopped filing
 * @param tone the badge's CSS class
 * @param lastKnown the verdict, where it is not the lead
 * @param flag a second badge's words, for a report that is missing
 */
public record VerdictBadge(
        Object lead,
        String tone,
        @Nullable SummaryVerdict lastKnown,
        @Nullable Text flag) {
    /** A mild verdict is not shown as present once its report is stale. A critical one keeps its colour. */
    public static VerdictBadge of(WatchlistRow row, DataAge age) {
        SummaryVerdict verdict = row.verdict();
        boolean isPresent = !row.period().isBefore(row.latestAssessed()) && row.lastFiled() != null;
        Freshness freshness = isPresent ? age.of(row.period()) : Freshness.OLD;
        if (freshness == Freshness.BEHIND) {
            return verdict.standing() == Standing.NONE
                    ? new VerdictBadge(freshness, DisplayNames.tone(freshness), verdict, null)
                    : new VerdictBadge(verdict, DisplayNames.tone(verdict), null, DisplayNames.of(freshness));
        }
        boolean overdue = row.signals().contains(FilingDeadlines.FILING_OVERDUE.code());
        boolean dated = overdue || freshness == Freshness.OLD;
        return new VerdictBadge(
                verdict,
                dated && verdict == SummaryVerdict.NO_SIGNS ? "dated" : DisplayNames.tone(verdict),
                null,
                overdue ? FilingDeadlines.FILING_OVERDUE.name() : null);
    }
}
