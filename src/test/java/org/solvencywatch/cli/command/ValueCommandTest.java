package org.solvencywatch.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;

class ValueCommandTest {
    private static final Path EXAMPLE = Path.of("docs/example-case.yaml");

    @TempDir
    Path folder;

    private CommandResult run(String content, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), content.replace("\\n", "\n"));
        return CommandResult.run(Stream.concat(Stream.of("value", "--format", "jsonl", file), Stream.of(more))
                .toArray());
    }

    private JsonNode methods(String content, Object... more) throws IOException {
        return run(content, more).events().get(0).get("methods");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        liquidation: {rate: 20%, sales: {all: {proceeds: 2000, months: 12, costs: 25%}}} | liquidation/value=1250
        liquidation: {rate: 72%, compounding: monthly, sales: {a: {proceeds: 340, months: 12, costs: 0.3}}} | liquidation/value=118.279
        liquidation: {rate: 12%, compounding: monthly, sales: {a: {proceeds: 100, months: 0}}, running_costs: {b: {monthly: 2, months: 10}}, other_costs: {c: 5}} | liquidation/value=76.057
        sell_or_restructure: {sale_price: 4300, yearly_flow: 540, rate: 12%} | sell_or_restructure/restructured_value=4500 sell_or_restructure/decision=RESTRUCTURE
        sell_or_restructure: {sale_price: 4300, yearly_flow: 540, rate: 12%, cost: 200} | sell_or_restructure/decision=EITHER
        {rate: 20%, capitalisation: {income: 540}, sell_or_restructure: {sale_price: 4300}} | sell_or_restructure/advantage=-1600 sell_or_restructure/decision=SELL
        {assets: {a: {book: 12500, change: +20%}, b: {book: 1400, share: 80%, fetches: 45%}, c: {book: 1600, change: -60%}, d: 800}, liabilities: {loans: 3600, payables: 1900}} | net_assets/value=11724 net_assets/book_value=10800
        {assets: {a: {book: 12 500, market: "9 000,5"}}, liabilities: 0} | net_assets/value=9000.5
        plan: {flows: [-250, 0, 0, 50, 310, 310], rate: 10%} | plan/npv=191.786 plan/irr=0.2548 plan/payback_years=3.645 plan/discounted_payback_years=4.004 plan/profitability_index=1.767 plan/decision=ACCEPT
        plan: {flows: [-100, 110], rate: 10%} | plan/irr=0.1 plan/discounted_payback_years=1 plan/decision=EITHER
        plan: {flows: [-100, 50, 50], rate: 10%} | plan/irr=0 plan/payback_years=2 plan/discounted_payback_years=null plan/decision=REJECT
        plan: {flows: [-100, 230, -132], rate: 15%} | plan/irr=null plan/payback_years=null plan/npv=0.189
        plan: {flows: [-100, 150, -100, 100], rate: 0%} | plan/payback_years=2.5
        plan: {flows: [5, 5], rate: 10%} | plan/irr=null plan/profitability_index=null plan/payback_years=0
        rate: {wacc: {debt_share: 25%, cost_of_debt: 20%, tax: 18%, cost_of_equity: 10%}} | discount_rate/rate=0.116
        rate: {capm: {risk_free: 6%, beta: 1.2, market: 12%, premium: 2%}} | discount_rate/rate=0.152
        capitalisation: {income: [90, 110], rate: 25%, growth: 5%} | capitalisation/value=500
        capitalisation: {income: 32, rate: 12%, years: 5, recapture: ring} | capitalisation/value=100
        capitalisation: {income: 100, rate: 12%, years: 5} | capitalisation/value=360.478
        dcf: {flows: [570, 570], rate: 22%, reversion: 1000, surplus_assets: 400} | dcf/value=1922.037
        dcf: {flows: [100, 105], rate: 25%, growth: 5%, debt: 120} | dcf/reversion=551.25 dcf/value=380
        multiples: {ebit: {figure: 1430, peers: [{price: 24690, figure: 1600}], debt: 5000}} | multiples/value=17066.688
        multiples: {a: {figure: 10, multiple: 2, weight: 20%}, b: {figure: 10, multiple: 4, weight: 60%}, c: {figure: -1, multiple: 9, weight: 20%}} | multiples/value=35
        bankruptcy: {estate: 1000, court_costs: 100, claims: {a: {amount: 900, rank: 4}, b: {amount: 300, rank: 1}}} | bankruptcy/result=-300 bankruptcy/coverage=0.75 bankruptcy/creditors_loss=300 bankruptcy/ranks/0/coverage=1 bankruptcy/creditors/1/loss=300
        {liabilities: 600, bankruptcy: {estate: 1000, court_costs: 100, equity: 1200, minimum_capital: 200}} | bankruptcy/coverage=1.5 bankruptcy/owners_recovery=0.25 bankruptcy/ability_to_go_on=1.5
        {liabilities: 600, bankruptcy: {estate: 50, court_costs: 100, equity: -1}} | bankruptcy/result=-650 bankruptcy/coverage=0 bankruptcy/creditors_loss=600 bankruptcy/owners_recovery=null
        working_capital: {period_days: 90, costs: {materials: 2160, labour: 2520, overheads: 1440, administration: 1080}, days: {store: 5, supplier_credit: 3, production: 10, finished_goods: 2, receivables: 15}} | working_capital/cumulative=2320 working_capital/elective=2064 working_capital/workings/0/value=48 working_capital/workings/1/value=680
        bond: {coupon: 15%, issue_price: 90%, redemption_price: 110%, years: 10, costs: 5%} | bond/investor_rate=0.1889 bond/issuer_rate=0.2 bond/investor_irr=0.1763 bond/issuer_irr=0.1885
        bond: {coupon: 15%, issue_price: 75%, years: 10} | bond/investor_rate=0.2333
        bond: {coupon: 15%, issue_price: 75%, years: 10, repayment: equal parts} | bond/investor_rate=0.2606
        bond: {coupon: 12%, years: 4, repayment: equal_parts} | bond/investor_irr=0.12
        rate: {wacc: {debt_share: 50%, tax: 0, cost_of_equity: 10%, cost_of_debt: {bond: {coupon: 15%, issue_price: 90%, redemption_price: 110%, years: 10, costs: 5%}}}} | discount_rate/rate=0.15
        share_price: {shares: 12000, market_price: 80, new_shares: 6000, issue_price: 65, nominal: 50} | share_price/price=75 share_price/share_premium=90
        share_rate: {capital: 400, equity: 800, net_result: 100, rate: 10%} | share_rate/book_rate=2 share_rate/capitalised_rate=2.5
        share_rate: {capital: 400, equity: 800} | share_rate/book_rate=2 share_rate/capitalised_rate=
        share_rate: {capital: 400, net_result: -1, rate: 10%} | share_rate/capitalised_rate=null
        replacement_cost: {cost_new: 4500, lacking: 300, age: 20, life: 80} | replacement_cost/value=3150
        wear_by_age: {parts: {floors: {age: 10, life: 30, cost: 15000}, roof: {age: 15, life: 20, cost: 4200}, walls: {age: 2, life: 5, cost: 8000}, flooring: {age: 7, life: 10, cost: 5100}, ceiling: {age: 2, life: 5, cost: 1400}, water: {age: 10, life: 20, cost: 2100}, wiring: {age: 7, life: 15, cost: 2000}, heating: {age: 10, life: 20, cost: 1800}}} | wear_by_age/wear=18363.333 wear_by_age/cost_new=39600
        wear_by_weight: {cost_new: 1000, land: 100, parts: {a: {weight: 25%, wear: 15%}, b: {weight: 35%, wear: 50%}, c: {weight: 30%, wear: 25%}, d: {weight: 10%, wear: 30%}}} | wear_by_weight/wear=0.3175 wear_by_weight/value=782.5
        land_residual: {building: 600, income: 80, rate: 10%, life: 50} | land_residual/land=80 land_residual/value=680
        goodwill: {profit: 31, net_assets: 95, industry_return: 20%, rate: 30%} | goodwill/value=40
        {liabilities: 0, assets: {plant: {book: 900, market: {replacement_cost: {cost_new: 4500, lacking: 300, age: 20, life: 80}}}}} | net_assets/value=3150 net_assets/book_value=900
        """)
    void eachMethod(String content, String expected) throws IOException {
        TestJson.assertHolds(methods(content), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
        plan:\\n  flows: [1, 2]\\n  rate: 20                       | line 4: refused: plan.rate: 20 would be 2000%
        plan:\\n  flows: [1, lots]\\n  rate: 2%                    | line 3: refused: plan.flows.2: "lots" is not a number
        plan:\\n  flows: [1]                                      | line 2: refused: plan.rate: the key is missing
        plan: {flows: [1], rat: 2%}                              | plan.rat: unknown key; the keys here are flows, rate
        plam: {flows: [1]}                                       | line 2: refused: plam: unknown key
        liabilities: 5,500                                       | 5,500 can be read two ways
        liabilities: -1                                          | liabilities: -1 is negative
        liabilities: 99999999999999999                           | is outside
        assets: {a: {book: 1, market: 2, change: 1%}}            | assets.a.change: it does not go together with market
        assets: {a: {book: 1, share: 50%}}                       | it needs change or fetches
        assets: {a b: 1, A_B: 2}                                 | the key comes twice
        dcf: {flows: [1], rate: 5%, growth: 5%}                  | needs a rate above its growth
        liquidation: {rate: 5%, sales: {a: {months: 1}}}         | liquidation.sales.a.proceeds: the key is missing
        bankruptcy: {estate: 1, claims: {a: {amount: 1, rank: 1.5}}} | 1.5 is not a whole number
        bond: {coupon: 5%, years: 2, issue_price: 4%, costs: 5%} | bond.costs: they must be below the issue price
        working_capital: {period_days: 90, days: {store: 1}}     | working_capital.costs: the key is missing
        replacement_cost: {cost_new: 5, age: 9, life: 8}         | replacement_cost.age: 9 is outside 0 to 8
        wear_by_weight: {cost_new: 5, parts: {a: {weight: 90%, wear: 1%}}} | the weights add up to 90%, not 100%
        land_residual: {building: 6, income: 8, rate: 0, life: 5} | land_residual.rate: it must be above zero
        assets: {a: {book: 0, market: {goodwill: {profit: 1, net_assets: 95, industry_return: 20%, rate: 30%}}}} | it comes to -60, which is negative
        """)
    void aMistakeIsNamedAndTheOtherMethodsGoOn(String content, String words) throws IOException {
        CommandResult result = run("capitalisation: {income: 540, rate: 12%}\n" + content);

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("case.yaml", words);
        assertThat(TestJson.parse(result.out()).get("methods").properties())
                .extracting(Map.Entry::getKey)
                .containsExactly("capitalisation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        plan: {flows: [1,250, 300]}        | line 1: only some commas
        name: a\\nname: b                  | line 2: the key "name" comes twice
        name: a\\n---\\nname: b            | a second document
        name: &a [*a]                      | an alias is not read
        name: [[[[[[[[[[[[[[[1]]]]]]]]]]]]]]] | nested too deeply
        name: a\\nplan: {flows: [1}        | line 2: this is not YAML
        just words                         | it must hold keys
        name: nothing else                 | no method could be worked out
        """)
    void aFileThatCannotBeUsedSaysWhy(String content, String words) throws IOException {
        CommandResult result = run(content);

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).contains(words);
    }

    @Test
    void filingsSupplyWhatTheCaseLeavesOut() throws IOException {
        Path filings = DemoFilingsFile.write(
                folder.resolve("filings.jsonl"),
                Stream.of(
                        report("2024Q4")
                                .closing("1010=1000 1100=200 1165=50 1190=10 1615=900 1420=360")
                                .income("2000=800 2350=60")
                                .sent(),
                        report("2025Q1").closing("1010=1 1420=1").sent(),
                        report("2024Q4").company("2").closing(SOUND).sent()));
        Object[] chosen = {filings, "--company", TestFiling.COMPANY, "--as-of", "2024Q4"};

        JsonNode methods = methods(
                "{rate: 20%, assets: {Fixed assets: {change: 10%}, brand: {book: 0, market: 5}}, multiples: {sales: {multiple: 0.5}}}",
                chosen);

        assertThat(Stream.of(
                                "net_assets/book_value",
                                "net_assets/value",
                                "capitalisation/value",
                                "multiples/value",
                                "liquidation/value",
                                "bankruptcy/result")
                        .map(path -> methods.at("/" + path).asDouble()))
                .containsExactly(360.0, 465.0, 300.0, 400.0, 544.85, -355.15);
        assertThat(methods.at("/liquidation/notes/0").asText()).contains("assumptions stated in the rules");
        assertThat(run("assets: {buildings: 5}", chosen).err())
                .contains("with filings, an asset is one of fixed_assets");
        assertThat(run("name: a", filings).err()).contains("2 companies; name one with --company");
        assertThat(TestJson.parse(run("liquidation: {rate: 20}", chosen).out())
                        .at("/not_worked_out/bankruptcy")
                        .asText())
                .contains("depends on the section 'liquidation'");
    }

    @Test
    void aLossIsNotCapitalised() throws IOException {
        JsonNode valuation =
                run("{rate: 10%, capitalisation: {income: -5}}").events().get(0);

        assertThat(valuation.at("/not_worked_out/capitalisation").asText()).contains("-5 cannot be capitalised");
    }

    @Test
    void theExampleUsesEveryMethodAndShowsItsWorkings() {
        assertThat(CommandResult.run("value", EXAMPLE, "--format", "jsonl")
                        .events()
                        .get(0)
                        .get("not_worked_out"))
                .isEmpty();
        assertThat(CommandResult.run("value", EXAMPLE).out())
                .contains(
                        "1,250.00  2,000 × (1 − 25%) / (1 + 20%)^(12 / 12)",
                        "4,500.00  540 / 12%",
                        "11,724.00  17,224 − 5,500",
                        "191.79",
                        "(15% + (110% − 90%) / 10) / (90% − 5%)",
                        "2,320.00  7,200 / 90 × 29");
        assertThat(CommandResult.run("value", EXAMPLE, "--lang", "uk").out())
                .contains("191,79", "Реструктуризація вигідніша")
                .doesNotContain("{}");
    }

    @Test
    void jsonIsReadTooAndNamesStayText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("case.json"),
                "\uFEFF{\r\n\t\"name\": \"{} \\u001b[2J\",\r\n\t\"assets\": {\"{}\\u001b\": 5},\r\n\t\"liabilities\": 1\r\n}");

        assertThat(CommandResult.run("value", file).out())
                .contains("Valuation: {}  [2J", "4.00  5 − 1")
                .doesNotContain("\u001b");
    }
}
