package org.solvencywatch.readmodel.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.store.WatchlistRow;

/** Counts of reports, to be narrowed to one report a company and then summed. */
public record ReportTotals(List<Group> groups) {
    /**
     * The companies that have all of this in common.
     *
     * @param next the period of their next report; null where this one is their latest
     * @param assessed the period of the verdict and the liabilities: an earlier one, if this report has no balance
     */
    public record Group(
            Period period,
            @Nullable Period next,
            Period assessed,
            String section,
            SummaryVerdict verdict,
            SectorTotals.Count count) {
        /** A group for each of one company's periods, which are given oldest first. */
        public static List<Group> ofCompany(List<WatchlistRow> periods) {
            List<Group> groups = new ArrayList<>();
            WatchlistRow inForce = null;
            for (int i = 0; i < periods.size(); i++) {
                inForce = inForce == null ? periods.get(i) : inForce.followedBy(periods.get(i));
                Double liabilities = inForce.figures().liabilities();
                groups.add(new Group(
                        periods.get(i).period(),
                        i + 1 < periods.size() ? periods.get(i + 1).period() : null,
                        inForce.period(),
                        inForce.section(),
                        inForce.verdict(),
                        SectorTotals.Count.ofOne(
                                liabilities == null ? 0 : Hryvnias.ofThousands(liabilities),
                                inForce.figures().suspectUnit())));
            }
            return groups;
        }

        /** Without the figures that it takes over from an earlier report. A standing does carry over. */
        private Group onItsOwn() {
            return assessed.equals(period)
                    ? this
                    : new Group(
                            period,
                            next,
                            period,
                            section,
                            verdict.standing() == Standing.NONE ? SummaryVerdict.NOT_ASSESSED : verdict,
                            new SectorTotals.Count(count.companies(), BigInteger.ZERO, BigInteger.ZERO));
        }
    }

    public ReportTotals where(Predicate<Group> wanted) {
        return new ReportTotals(groups.stream().filter(wanted).toList());
    }

    /** With null, all sections. */
    public ReportTotals inSection(@Nullable String section) {
        return where(group -> section == null || section.equals(group.section()));
    }

    public ReportTotals of(SummaryVerdict verdict) {
        return where(group -> group.verdict() == verdict);
    }

    /** The critical and the supercritical. */
    public ReportTotals insolvent() {
        return where(group -> group.verdict().standing() != Standing.NONE);
    }

    /** Each company by its latest report. */
    public ReportTotals latest() {
        return where(group -> group.next() == null);
    }

    /** Each company by its latest report up to the period, however old. */
    public ReportTotals asOf(Period period) {
        return where(
                group -> !period.isBefore(group.period()) && (group.next() == null || period.isBefore(group.next())));
    }

    /** Only the companies that reported for this very period. */
    public ReportTotals reportedFor(Period period) {
        return new ReportTotals(groups.stream()
                .filter(group -> group.period().equals(period))
                .map(Group::onItsOwn)
                .toList());
    }

    /** Oldest first. */
    public List<Period> periods() {
        return groups.stream().map(Group::period).distinct().sorted().toList();
    }

    public SectorTotals.Count sum() {
        return groups.stream().map(Group::count).reduce(SectorTotals.Count.ZERO, SectorTotals.Count::plus);
    }

    public long companies() {
        return groups.stream().mapToLong(group -> group.count().companies()).sum();
    }
}
