package org.solvencywatch.analysis.ratios;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvencywatch.testing.TestFiling.PROFIT;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.analysis.structure.StructureTables;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.testing.FilingTimeline;
import org.solvencywatch.testing.SampleCompany;

class RatiosTest {
    /** Worked out on paper from the workshop's lines. */
    private static final Map<String, Double> ANSWERS = answers("""
            current_liquidity=480/390 quick_liquidity=270/390 absolute_liquidity=60/390 own_working_capital=50
            own_funds=50/480 own_funds_in_stock=50/210 own_funds_mobility=45/50 stock_cover=300/210

            a1=60 a2=180 a3=260 a4=500 p1=260 p2=140 p3=50 p4=550

            autonomy=0.55 financial_dependence=1000/550 financial_risk=450/550 equity_mobility=50/550
            long_debt_in_investments=0.1 long_term_borrowing=50/600 capitalised_independence=550/600

            wear=0.6 fitness=0.4 renewal=0.15 retirement=0.05 fixed_asset_share=0.4 asset_mobility=0.96
            permanent_asset_index=500/550 real_value=0.52

            return_on_assets=104/900 return_on_equity=0.208 gross_margin=1/3 operating_margin=1/12 net_margin=104/1800
            gross_return_on_cost=0.5 operating_return_on_cost=150/1650

            asset_turnover=2 asset_days=180 fixed_asset_turnover=4.5 fixed_asset_days=80
            current_asset_turnover=1800/440 current_asset_days=88 stock_turnover=10 stock_days=36
            finished_goods_turnover=36 finished_goods_days=10 receivables_turnover=12 receivables_days=30
            equity_turnover=3.6 equity_days=100 payables_turnover=1800/230 payables_days=46

            working_capital=90 current_asset_share=0.48 current_asset_load=440/1800 current_asset_yield=600/440
            current_asset_return=104/440 stock_cycle=54.75 receivables_cycle=365/12 payables_cycle=83950/1200
            operating_cycle=85.1666667 financial_cycle=15.2083333

            earning_power=160/900 cost_of_debt=0.075 tax_rate=0.2 leverage_arm=0.8 leverage_effect=0.0657778
            leverage_change=0.0215076 leverage_by_earnings=0.0204167
            leverage_by_cost=-0.0055556 leverage_by_tax=0.0036296 leverage_by_arm=0.0030168

            cash_flow_to_sales=174/1800 cash_flow_to_assets=0.174 cash_flow_to_equity=174/550 cash_flow_to_debt=174/450
            net_to_assets=0.104 net_to_equity=104/550 net_to_debt=104/450
            short_debt_to_assets=0.39 long_debt_to_assets=0.05 debt_to_assets=0.45
            cash_to_assets=0.06 quick_to_assets=0.24 working_to_assets=0.09 quick_to_short_debt=240/390
            cash_to_sales=1/30 payables_to_sales=260/1800 stock_to_sales=210/1800 quick_to_sales=240/1800
            working_to_sales=0.05 current_to_sales=480/1800 assets_to_sales=1000/1800
            cash_interval=60/1580 defensive_interval=240/1580 no_credit_interval=-150/1580
            operating_cash_flow=119 investing_cash_flow=-180 financing_cash_flow=-24 free_cash_flow=-61 net_borrowing=-20
            operating_cash_cover=119/450 estimated_operating_cash_flow=99
            working_capital_need=68.75 working_capital_gap=-21.25 book_rate=5.5""");

    private static Map<String, Double> answers(String text) {
        return Pattern.compile("(\\w+)=([-0-9.]+)(?:/([0-9]+))?")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(
                        each -> each.group(1),
                        each -> Double.parseDouble(each.group(2))
                                / Double.parseDouble(requireNonNullElse(each.group(3), "1"))));
    }

    @Test
    void everyRatioHasItsWorkedAnswer() {
        Assessment workshop = FilingTimeline.of(SampleCompany.annual()
                        .stating(
                                "3195=150 3295=-180 3305=20 3350=40 3355=4 3360=31 3395=-55 3400=-85 3405=130 3415=45"))
                .latest();
        assertThat(workshop.quality()).isEmpty();
        assertThat(ANSWERS.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Ratios.ALL.stream().map(Ratio::id).toList());
        ANSWERS.forEach((id, answer) ->
                assertThat(workshop.diagnosis().ratios().get(id)).as(id).isCloseTo(answer, within(1e-7)));
        assertThat(workshop.diagnosis().approximate()).containsExactly("estimated_operating_cash_flow");
    }

    @Test
    void beaverHasTwentyEightTests() {
        assertThat(Ratios.GROUPS.stream()
                        .filter(group -> group.name().in(Language.EN).startsWith("Beaver"))
                        .flatMap(group -> group.ratios().stream()))
                .hasSize(28)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            gross result as filed        | 2000=100 2050=70 2095=5              | gross_margin             | -0.05
            gross result derived         | 2000=100 2050=70                     | gross_margin             | 0.3
            pre-tax for operating        | 2000=100 2290=-8 2350=-9             | operating_margin         | -0.08
            net for pre-tax              | 2000=100 2355=9                      | operating_margin         | -0.09
            costs of a simplified form   | 2050=10 2285=50 2290=5               | operating_return_on_cost | 0.1
            tax on a simplified form     | 2290=50 2300=9 2350=41               | tax_rate                 | 0.18
            closing with no opening      | 1300=50 2000=100                     | asset_turnover           | 2
            known, though zero           | 1695=50 2350=5 2500=80               | cash_flow_to_debt        | 0.1
            no cost elements             | 1695=50 2350=5                       | cash_flow_to_debt        |
            no sales                     | 2355=5                               | net_margin               |
            a loss over negative equity  | 1495=-10 2355=5                      | return_on_equity         |
            no income statement          | 1300=50                              | asset_turnover           |
            a fact that is not stated    | 1011=50                              | renewal                  |
            """)
    void theTermsFallBackAsTheMethodSays(String story, String lines, String ratio, Double answer) {
        assertThat(FilingTimeline.of(report("2025Q4").stating(lines))
                        .diagnosis()
                        .ratios()
                        .get(ratio))
                .as(story)
                .isEqualTo(answer);
    }

    @Test
    void whatRestsOnAStandInIsMarked() {
        PeriodDiagnosis small = FilingTimeline.of(
                        report("2025Q4").closing(SOUND).income(PROFIT))
                .diagnosis();
        assertThat(small.approximate())
                .contains("operating_margin", "earning_power")
                .doesNotContain("net_margin");
        assertThat(small.models().values())
                .filteredOn(score -> score.score() != null && score.approximate())
                .extracting(score -> score.model().id())
                .containsExactly("altman_1983", "altman_emerging", "springate", "lis", "taffler", "saifullin_kadykov");
    }

    @Test
    void structureGivesSharesAndChanges() {
        PeriodAccounts accounts =
                FilingTimeline.of(SampleCompany.annual()).latest().accounts();
        List<String> rows = StructureTables.ALL.stream()
                .flatMap(table -> table.of(accounts).stream())
                .map(row -> row.item().name().in(Language.EN)
                        + Stream.of(row.shareBefore(), row.shareNow(), row.changeOfShare(), row.growth())
                                .map(value ->
                                        value.isKnown() ? String.format(Locale.ROOT, " %.3f", value.number()) : " none")
                                .collect(joining()))
                .toList();
        assertThat(rows)
                .contains(
                        "Current assets 0.500 0.480 -0.020 0.200",
                        "Held for sale 0.000 0.020 0.020 none",
                        "payables 0.250 0.260 0.010 0.300",
                        "Cash and investments 0.325 0.125 -0.200 -0.538",
                        "Retained earnings 0.778 0.727 -0.051 0.143",
                        "bank loans 0.314 0.200 -0.114 -0.182",
                        "Suppliers 1.000 0.615 -0.385 -0.200",
                        "less cost of sales 0.733 0.667 -0.067 0.091",
                        "Net result 0.040 0.058 0.018 0.733");
    }

    @Test
    void theItemsOfEveryBalanceTableAddUpToItsTotal() {
        PeriodAccounts accounts =
                FilingTimeline.of(SampleCompany.annual()).latest().accounts();
        assertThat(StructureTables.ALL)
                .filteredOn(table -> !table.flows())
                .hasSize(6)
                .allSatisfy(table -> assertThat(table.of(accounts).stream()
                                .filter(row -> !row.item().part())
                                .mapToDouble(row -> row.shareNow().number())
                                .sum())
                        .isCloseTo(2, within(1e-9)));
    }
}
