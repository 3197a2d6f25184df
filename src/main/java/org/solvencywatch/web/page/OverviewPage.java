package org.solvencywatch.web.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.TotalsQuery;
import org.solvencywatch.web.chart.ChartAxis;
import org.solvencywatch.web.chart.StackedBarChart;
import org.solvencywatch.web.shared.DisplayFormat;

/** The model of the overview page: totals by sector, the trend of one section or of all, and the latest events. */
public record OverviewPage(
        Row total, List<Row> sectors, @Nullable String section, List<TotalsQuery.Quarter> trend, LatestEvents latest) {
    private static final int PERIODS_DRAWN = 16;

    /** A section, or all of them. Liabilities are in thousands. */
    public record Row(String section, List<JsonNode> events) {
        public long companies() {
            return events.stream()
                    .mapToLong(each -> each.path("companies").asLong())
                    .sum();
        }

        public double liabilities() {
            return events.stream()
                    .mapToDouble(each -> each.path("liabilities").asDouble())
                    .sum();
        }

        public long companies(Standing standing) {
            return part(standing).companies();
        }

        public double liabilities(Standing standing) {
            return part(standing).liabilities();
        }

        /** The percentage of companies, for a bar. */
        public double percent(Standing standing) {
            return ChartAxis.round(100.0 * (double) companies(standing) / (double) Math.max(1, companies()));
        }

        public Text shareInTrouble() {
            return DisplayFormat.share((double) (companies() - companies(Standing.NONE)), (double) companies());
        }

        private Row part(Standing standing) {
            return new Row(
                    section,
                    events.stream()
                            .map(each -> each.path("by_standing").path(standing.name()))
                            .toList());
        }
    }

    static OverviewPage of(ReadModel readModel, @Nullable String section, LatestEvents latest) {
        List<JsonNode> events = List.copyOf(readModel.totals().sectors());
        return new OverviewPage(
                new Row("", events),
                events.stream()
                        .map(each -> new Row(each.path("section").asText(), List.of(each)))
                        .filter(row -> row.companies() > 0)
                        .toList(),
                section,
                readModel.totals().trend(section),
                latest);
    }

    public List<StackedBarChart> charts() {
        List<TotalsQuery.Quarter> drawn = trend.subList(Math.max(0, trend.size() - PERIODS_DRAWN), trend.size());
        double max = drawn.stream()
                .flatMap(each ->
                        Stream.of(Standing.CRITICAL, Standing.SUPERCRITICAL).map(each::of))
                .mapToDouble(SectorTotals.Count::thousands)
                .max()
                .orElse(0);
        boolean billions = max >= 1e6;
        return List.of(
                StackedBarChart.of(Text.of("Companies", "Підприємства"), drawn, count -> (double) count.companies(), 1),
                StackedBarChart.of(
                        billions
                                ? Text.of("Their liabilities, UAH bn", "Їхні зобов’язання, млрд грн")
                                : Text.of("Their liabilities, UAH m", "Їхні зобов’язання, млн грн"),
                        drawn,
                        count -> count.thousands() / (billions ? 1e6 : 1e3),
                        0));
    }
}
