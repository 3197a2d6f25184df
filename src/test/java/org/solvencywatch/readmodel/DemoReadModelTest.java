package org.solvencywatch.readmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.demo.DemoEconomy;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.SectorShare;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.projection.EventProjector;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.readmodel.query.PeerQuery;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.readmodel.query.TotalsQuery;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.PeerRanking;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.ReadModelFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.avro.EventJson;
import org.solvencywatch.wire.avro.EventMapper;

/** The read model against the offline analysis, on an economy with corrections and withdrawals, in a shuffled order. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DemoReadModelTest {
    private static final Rules RULES = RuleCatalogue.DEFAULTS;

    private final Map<CompanyId, List<Assessment>> offline = new TreeMap<>();
    private final Map<CompanyId, SectorShare> shares = new HashMap<>();
    private ReadModelFixture stock;

    @BeforeAll
    void fill(@TempDir Path folder) throws BadRecordException {
        List<Filing> filings = new ArrayList<>();
        for (DemoEconomy.Quarter season : DemoEconomy.quarters(3, 72, LocalDate.parse("2026-06-01"))) {
            for (RawFiling sent : season.filings()) {
                filings.add(FilingValidator.validate(sent, TestFiling.NOW));
            }
        }
        assertThat(filings).anyMatch(Filing::withdrawn);
        // Late filings, and a year with no balance that moves a company to another section.
        Random random = new Random(5);
        filings.add(report("2023Q4")
                .company("mover")
                .named("A", "01.11")
                .closing(TestFiling.UNCOVERED)
                .income(TestFiling.LOSS)
                .admitted());
        filings.add(report("2024Q4")
                .company("mover")
                .named("B", "47.11")
                .income(TestFiling.LOSS)
                .admitted());
        Collections.shuffle(filings, random);
        filings.sort(Comparator.comparing(Filing::withdrawn));
        InMemoryMonitor ledger = new InMemoryMonitor(RULES);
        List<EventProjector.TopicRecord> all = filings.stream()
                .flatMap(filing -> ReadModelFixture.arrivals(ledger, filing).stream())
                .toList();
        stock = new ReadModelFixture(folder.resolve("view.db"));
        for (int from = 0, to; from < all.size(); from = to) {
            to = Math.min(all.size(), from + 1 + random.nextInt(60));
            stock.apply(all.subList(from, to));
        }
        ledger.companies().forEach(company -> {
            offline.put(company.id(), ledger.assess(company));
            shares.put(company.id(), company.share());
        });
    }

    @AfterAll
    void close() {
        stock.close();
    }

    @Test
    void itHoldsTheEventsAndCanWorkThemOutAgainInTheOtherLanguage() {
        assertThat(stock.passedOver).isZero();
        offline.forEach((company, assessments) -> {
            CompanyQuery.CompanyData held = stock.companies().find(company).orElseThrow();
            assertThat(held.assessments().values()).containsExactlyElementsOf(json(assessments, Language.EN));
            assertThat(json(held.history().assessAll(), Language.UK)).isEqualTo(json(assessments, Language.UK));
        });
    }

    private static List<ObjectNode> json(List<Assessment> assessments, Language language) {
        return assessments.stream()
                .map(each -> EventJson.of(EventMapper.of(each, language)))
                .toList();
    }

    @Test
    void eachCompanyIsListedAsTheSectorTotalsCountIt() {
        shares.forEach((company, share) -> {
            WatchlistRow now = stock.companies().find(company).orElseThrow().now();
            assertThat(new SectorShare(
                            now.section(),
                            now.level(),
                            now.standing(),
                            Hryvnias.ofThousands(now.figures().liabilities())))
                    .isEqualTo(share);
        });
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"A", "G"})
    void theTrendCountsEachCompanyByItsLatestReportUpToEachPeriod(String section) {
        ReportTotals reports = new TotalsQuery(stock.database).reports();
        assertThat(reports.periods())
                .isEqualTo(offline.values().stream()
                        .flatMap(List::stream)
                        .map(Assessment::period)
                        .distinct()
                        .sorted()
                        .toList());
        for (Period period : reports.periods()) {
            SectorTotals expected = SectorTotals.EMPTY;
            for (List<Assessment> history : offline.values()) {
                Assessment then = history.stream()
                        .filter(each -> !period.isBefore(each.period()))
                        .reduce((older, newer) -> newer)
                        .orElse(null);
                if (then != null
                        && (section == null || section.equals(then.kved().section()))) {
                    long owed = then.standingBasis() == null
                            ? 0
                            : then.standingBasis().latest().closing().liabilities();
                    expected = expected.plus(new SectorShare("", then.level(), then.standing(), owed));
                }
            }
            for (Standing standing : Standing.values()) {
                assertThat(reports.inSection(section)
                                .asOf(period)
                                .where(group -> group.verdict().standing() == standing)
                                .sum())
                        .as("%s %s", period, standing)
                        .isEqualTo(expected.of(standing));
            }
        }
    }

    @Test
    void eachVerdictIsThatOfTheWholeHistoryInWhateverOrderItCame() {
        ReportTotals reports = new TotalsQuery(stock.database).reports();
        Map<List<Object>, Long> expected = new HashMap<>();
        offline.forEach((company, assessments) -> {
            List<SummaryVerdict> verdicts = assessments.stream()
                    .map(each -> SummaryVerdict.of(each.standing(), each.level(), each.verdict()))
                    .toList();
            assertThat(stock.companies().find(company).orElseThrow().periods())
                    .extracting(WatchlistRow::verdict)
                    .isEqualTo(verdicts);
            IntStream.range(0, verdicts.size())
                    .forEach(i -> expected.merge(List.of(assessments.get(i).period(), verdicts.get(i)), 1L, Long::sum));
        });
        expected.forEach((key, companies) -> assertThat(reports.reportedFor((Period) key.get(0))
                        .of((SummaryVerdict) key.get(1))
                        .companies())
                .as("%s", key)
                .isEqualTo(companies));
    }

    @Test
    void pagesThatAreSortedInMemoryAgreeWithTheExportThatSqlSorts() {
        for (SortKey key : WatchlistQuery.SORTS) {
            for (SortOrder order : List.of(new SortOrder(key, true), new SortOrder(key, false))) {
                List<WatchlistRow> all = new ArrayList<>();
                stock.watchlist().forEach(WatchlistFilter.ALL, order, all::add);
                for (int page = 1; page <= 5; page++) {
                    var window = new ResultPage.PageRequest(page, 20);
                    assertThat(stock.watchlist().page(WatchlistFilter.ALL, order, window))
                            .as("%s", order)
                            .isEqualTo(ResultPage.within(all, window));
                }
            }
        }
    }

    @Test
    void theRatingIsThatOfAssess() {
        PeerRanking ranking = new PeerRanking(PeerRanking.PeerScope.SECTION);
        offline.values().stream().flatMap(List::stream).forEach(ranking::add);
        assertThat(ranking.rows(RULES)).anyMatch(row -> row.growth() != null).allSatisfy(row -> {
            PeerQuery.PeerPosition peerPosition =
                    stock.peers.place(row.company(), row.period()).orElseThrow();
            assertThat(peerPosition.levels()).isEqualTo(row.levels());
            assertThat(peerPosition.growth()).isEqualTo(row.growth());
        });
    }

    @Test
    void aPercentileIsTheWholePercentOfPeersThatAreLower() {
        List<Assessment> group = offline.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.period().equals(Period.parse("2025Q4"))
                        && each.kved().section().equals("C"))
                .toList();
        assertThat(group).hasSizeGreaterThan(10);
        for (Assessment own : group) {
            Map<String, Integer> expected = new TreeMap<>();
            own.diagnosis().ratios().forEach((id, value) -> {
                List<Double> known = group.stream()
                        .map(each -> each.diagnosis().ratios().get(id))
                        .filter(Objects::nonNull)
                        .toList();
                if (known.size() >= PeerQuery.FEWEST) {
                    expected.put(id, (int)
                            (100 * known.stream().filter(other -> other < value).count() / known.size()));
                }
            });
            assertThat(stock.peers
                            .place(own.company(), own.period())
                            .orElseThrow()
                            .percentiles())
                    .isNotEmpty()
                    .isEqualTo(expected);
        }
    }
}
