package org.solvencywatch.web.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.readmodel.query.TrendPoint;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.web.chart.ChartAxis;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.list.FilterForm;
import org.solvencywatch.web.list.FilterMenu;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.RequestParams;

/**
 * The model of the overview: totals by verdict and by sector, the trend, and the latest events.
 *
 * @param all every report, of all sectors
 * @param period null for each company's latest report
 */
public record OverviewPage(
        ReportTotals all,
        DataAge age,
        @Nullable String section,
        @Nullable Period period,
        SortOrder order,
        @Nullable String portfolio,
        LatestEvents latest) {
    private static final List<SortKey> SORTS =
            List.of(SortKey.SECTOR, SortKey.COMPANIES, SortKey.SUPERCRITICAL, SortKey.CRITICAL, SortKey.SHARE);
    private static final int LAST_REPORTS_SHOWN = 8;

    /**
     * The companies with one verdict, or those that stopped filing.
     *
     * @param behind how many of them stopped filing, where they are counted in
     */
    public record Tile(Object code, ReportTotals totals, long behind, ConsoleUrl link) {}

    /** One sector's companies. */
    public record SectorRow(String section, ReportTotals totals) {
        /** The percentage of its companies, for a bar. */
        public double percent(SummaryVerdict verdict) {
            return ChartAxis.round(100.0 * (double) totals.of(verdict).companies() / (double) totals.companies());
        }

        public long insolvent() {
            return totals.insolvent().companies();
        }
    }

    /** The companies with no report after a period. */
    public record LastReportRow(Period period, ReportTotals totals) {}

    static OverviewPage of(ReportTotals all, DataAge age, RequestParams params, LatestEvents latest) {
        return new OverviewPage(
                all,
                age,
                params.choice("sector", OfficialNames.SECTIONS),
                params.period(),
                params.sort(SORTS, SortKey.SECTOR),
                params.optional(DeskRequest.PORTFOLIO),
                latest);
    }

    public List<FilterMenu> menus() {
        return List.of(
                FilterForm.sector(Stream.ofNullable(section).toList()),
                FilterForm.period(
                                all.periods().stream()
                                        .sorted(Comparator.reverseOrder())
                                        .toList(),
                                period)
                        .withAny(Text.of("Each company’s latest", "Останній для кожного")));
    }

    /** One report for each company of the chosen sector and period. */
    public ReportTotals chosen() {
        return (period == null ? all.latest() : all.reportedFor(period)).inSection(section);
    }

    /** How many companies had filed before the chosen period, and did not for it. */
    public long withoutReport() {
        return period == null
                ? 0
                : TrendPoint.of(all.inSection(section), period).withoutReport();
    }

    /** The list of the chosen companies. */
    public ConsoleUrl list() {
        return ConsoleUrl.of("/watchlist")
                .with(DeskRequest.PORTFOLIO, portfolio)
                .with("sector", section)
                .with("period", period);
    }

    /** A company that stopped filing is not known to be sound, so it leaves a mild verdict's tile. It stays critical. */
    public List<Tile> tiles() {
        ReportTotals chosen = chosen();
        Predicate<ReportTotals.Group> behind = group -> period == null && age.of(group.assessed()) == Freshness.BEHIND;
        List<Tile> tiles = new ArrayList<>();
        Stream.of(SummaryVerdict.values()).sorted(Comparator.reverseOrder()).forEach(verdict -> {
            ReportTotals totals = chosen.of(verdict);
            ConsoleUrl link = list().with("verdict", verdict);
            if (verdict.standing() != Standing.NONE) {
                tiles.add(new Tile(verdict, totals, totals.where(behind).companies(), link));
            } else if (totals.where(behind.negate()).companies() > 0) {
                tiles.add(new Tile(
                        verdict,
                        totals.where(behind.negate()),
                        0,
                        link.with("freshness", period == null ? "RECENT,OLD" : null)));
            }
        });
        ReportTotals stopped = chosen.where(behind.and(group -> group.verdict().standing() == Standing.NONE));
        if (stopped.companies() > 0) {
            tiles.add(new Tile(
                    Freshness.BEHIND,
                    stopped,
                    0,
                    list().with("freshness", Freshness.BEHIND).with("standing", Standing.NONE)));
        }
        return tiles;
    }

    public List<SectorRow> sectors() {
        ReportTotals chosen = chosen();
        Comparator<SectorRow> ascending = Comparator.comparingDouble(row -> switch (order.key()) {
            case COMPANIES -> (double) row.totals().companies();
            case SUPERCRITICAL ->
                (double) row.totals().of(SummaryVerdict.SUPERCRITICAL).companies();
            case CRITICAL -> (double) row.totals().of(SummaryVerdict.CRITICAL).companies();
            case SHARE -> (double) row.insolvent() / (double) row.totals().companies();
            default -> (double) OfficialNames.SECTIONS.indexOf(row.section());
        });
        return OfficialNames.SECTIONS.stream()
                .map(each -> new SectorRow(each, chosen.inSection(each)))
                .filter(row -> row.totals().companies() > 0)
                .sorted(order.descending() ? ascending.reversed() : ascending)
                .toList();
    }

    /** The latest first, and without the newest period, after which nobody has reported. */
    public List<LastReportRow> lastReports() {
        ReportTotals latestOfEach = all.latest().inSection(section);
        return all.periods().stream()
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .filter(latestOfEach.periods()::contains)
                .limit(LAST_REPORTS_SHOWN)
                .map(each -> new LastReportRow(each, latestOfEach.where(group -> !each.isBefore(group.period()))))
                .toList();
    }

    public List<TrendPoint> trend() {
        ReportTotals ofSection = all.inSection(section);
        return ofSection.periods().stream()
                .map(each -> TrendPoint.of(ofSection, each))
                .toList();
    }
}
