package org.solvencywatch.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.Filings.report;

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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.demo.Economy;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Share;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.report.Ranking;
import org.solvencywatch.testing.Filings;
import org.solvencywatch.testing.Ledger;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.PlainJson;

/** The read model against the offline analysis, on an economy with corrections and withdrawals, in a shuffled order. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EconomyViewTest {
    private static final Rules RULES = Catalogue.DEFAULTS;

    private final Map<CompanyId, List<Assessment>> offline = new TreeMap<>();
    private final Map<CompanyId, Share> shares = new HashMap<>();
    private Stock stock;

    @BeforeAll
    void fill(@TempDir Path folder) throws Refusal {
        List<Filing> filings = new ArrayList<>();
        for (Economy.Season season : Economy.seasons(3, 72, LocalDate.parse("2026-06-01"))) {
            for (Submission sent : season.filings()) {
                filings.add(Admission.admit(sent, Filings.NOW));
            }
        }
        assertThat(filings).anyMatch(Filing::withdrawn);
        // Late filings, and a year with no balance that moves a company to another section.
        Random random = new Random(5);
        filings.add(report("2023Q4")
                .company("mover")
                .named("A", "01.11")
                .closing(Filings.UNCOVERED)
                .income(Filings.LOSS)
                .admitted());
        filings.add(report("2024Q4")
                .company("mover")
                .named("B", "47.11")
                .income(Filings.LOSS)
                .admitted());
        Collections.shuffle(filings, random);
        filings.sort(Comparator.comparing(Filing::withdrawn));
        Ledger ledger = new Ledger(RULES);
        List<Projection.Arrival> all = filings.stream()
                .flatMap(filing -> Stock.arrivals(ledger, filing).stream())
                .toList();
        stock = new Stock(folder.resolve("view.db"));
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
            Companies.Holding held = stock.companies().find(company).orElseThrow();
            assertThat(held.assessments().values()).containsExactlyElementsOf(json(assessments, Language.EN));
            assertThat(json(held.dossier().all(), Language.UK)).isEqualTo(json(assessments, Language.UK));
        });
    }

    private static List<ObjectNode> json(List<Assessment> assessments, Language language) {
        return assessments.stream()
                .map(each -> PlainJson.of(Events.of(each, language)))
                .toList();
    }

    @Test
    void eachCompanyIsListedAsTheSectorTotalsCountIt() {
        shares.forEach((company, share) -> {
            Listing now = stock.companies().find(company).orElseThrow().now();
            assertThat(new Share(now.section(), now.level(), now.standing(), Hryvnias.ofThousands(now.liabilities())))
                    .isEqualTo(share);
        });
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"A", "G"})
    void theTrendCountsEachCompanyByItsLatestReportUpToEachPeriod(String section) {
        List<Totals.Quarter> trend = new Totals(stock.database).trend(section);
        assertThat(trend)
                .extracting(Totals.Quarter::period)
                .isEqualTo(offline.values().stream()
                        .flatMap(List::stream)
                        .map(Assessment::period)
                        .distinct()
                        .sorted()
                        .toList());
        for (Totals.Quarter quarter : trend) {
            Tally expected = Tally.EMPTY;
            for (List<Assessment> history : offline.values()) {
                Assessment then = history.stream()
                        .filter(each -> !quarter.period().isBefore(each.period()))
                        .reduce((older, newer) -> newer)
                        .orElse(null);
                if (then != null
                        && (section == null || section.equals(then.kved().section()))) {
                    long owed = then.position() == null
                            ? 0
                            : then.position().latest().closing().liabilities();
                    expected = expected.plus(new Share("", then.level(), then.standing(), owed));
                }
            }
            for (Standing standing : Standing.values()) {
                assertThat(quarter.of(standing))
                        .as("%s %s", quarter.period(), standing)
                        .isEqualTo(expected.of(standing));
            }
        }
    }

    @Test
    void theRatingIsThatOfAssess() {
        Ranking ranking = new Ranking(Ranking.Peers.SECTION);
        offline.values().stream().flatMap(List::stream).forEach(ranking::add);
        assertThat(ranking.rows(RULES)).anyMatch(row -> row.growth() != null).allSatisfy(row -> {
            Peers.Placing placing =
                    stock.peers.place(row.company(), row.period()).orElseThrow();
            assertThat(placing.levels()).isEqualTo(row.levels());
            assertThat(placing.growth()).isEqualTo(row.growth());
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
                if (known.size() >= Peers.FEWEST) {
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
