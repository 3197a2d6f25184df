package org.solvencywatch.cli.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.DemoFilingsFile;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;
import org.solvencywatch.testing.Wording;

class WhatIfCommandTest {
    private static final String BALANCE =
            "balance: {1010: 100, 1125: 40, 1165: 10, 1400: 60, 1420: -10, 1600: 25, 1615: 75}\n";

    @TempDir
    Path folder;

    private CommandResult run(String plan, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.yaml"), plan.replace("\\n", "\n"));
        return CommandResult.run(
                Stream.concat(Stream.of("what-if", file), Stream.of(more)).toArray());
    }

    private JsonNode result(String plan, Object... more) throws IOException {
        return run(
                        plan,
                        Stream.concat(Stream.of("--format=jsonl"), Stream.of(more))
                                .toArray())
                .events()
                .get(0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        1.3 task 3 | {1095: 240, 1100: 180, 1165: 12, 1400: 400, 1420: -48, 1595: 40, 1615: 32, 1690: 8} \
            | [reduce_capital: {amount: 44}, write_off: {amount: 8, line: 1690}] \
            | sanation_profit=52 1400=356 1420= 1415=4 1695=32 1300=432 1900=432 before/equity=352 after/equity=360 \
              before/kp=4.8 after/kp=6 before/pp=-28 after/pp=-20
        1.8 task 3 | {1095: 28000, 1195: 12000, 1400: 16000, 1410: 1200, 1415: 2800, 1695: 20000} \
            | [share_issue: {nominal: 4000, price: 120%, creditor_share: 25%, costs: 50}] \
            | steps/0/figures/debt_swapped=1200 1400=20000 1410=2000 1415=2750 after/liabilities=18800 1195=15550 1300=43550 \
              1900=43550 before/ratios/autonomy=0.5 after/ratios/autonomy=0.568
        1.8 task 1 | {1010: 2850, 1165: 150, 1400: 1800, 1410: 450, 1415: 300, 1420: 0, 1695: 450} \
            | [accession: {balance: {1010: 1125, 1165: 30, 1400: 630, 1415: 150, 1695: 375}, exchange_ratio: 2/3, cash: 31.5}] \
            | 1400=2220 1410=778.5 1415=300 1165=148.5 after/liabilities=825 1300=4123.5 1900=4123.5 \
              before/ratios/book_rate=1.417 after/ratios/book_rate=1.486
        1.9 task 1 | {1095: 160000, 1400: 40000, 1415: 40000, 1695: 80000} \
            | [merger: {balance: {1095: 200000, 1400: 60000, 1420: 40000, 1695: 100000}, price: 180%, other_price: 150%, capital: 120000}] \
            | steps/0/figures/value=72000 steps/0/figures/other_value=90000 steps/0/figures/stake=0.4444 \
              steps/0/figures/other_stake=0.5556 1400=120000 1410=60000 1415= 1420= 1300=360000 1900=360000
        1.8 task 2 | {1010: 1000, 1100: 300, 1125: 260, 1165: 40, 1400: 810, 1410: 120, 1415: 140, 1420: 30, 1695: 500} \
            | [division: {revaluation: 200, bad_receivables: 60, shares: [70%, 30%]}] \
            | steps/0/figures/total=1740 steps/0/successors/0/assets=1218 steps/0/successors/1/assets=522 \
              steps/0/successors/0/liabilities=350 steps/0/successors/1/liabilities=150 steps/0/successors/0/equity=868 \
              steps/0/successors/1/equity=372 1300=1218 1405=140 1415=56
        """)
    void theWorkbooksCases(String task, String balance, String steps, String expected) throws IOException {
        assertHolds(result("balance: " + balance + "\nsteps: " + steps), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        write_off: {amount: 40}                       | 1600=15 1615=45 1695=60 1420= 1415=30 1300=150
        new_equity: {amount: 1.0E-3}                  | 1165=10.001 1400=60.001 1300=150.001
        refinance: {amount: 40}                       | 1510=10 1515=30 1595=40 1695=60 1495=50
        swap: {amount: 30, line: 1615, price: 150%}   | 1400=80 1410=10 1615=45 1300=150
        swap: {amount: 30, costs: 4}                  | 1400=90 1165=6 1420=-14
        sell_asset: {line: 1010, book: 50, price: 35} | 1010=50 1165=45 1420=-25 steps/0/figures/gain=-15
        reduce_capital: {amount: 60}                  | 1400= 1420= 1415=50 after/equity=50
        shock: {receivables_lost: 25%}                | 1125=30 1420=-20 after/income/2350=10 after/income/2180=10
        shock: {sales_fall: 10%}                      | 1165=5 1615=75 after/income/2000=180 after/income/2050=135 after/income/2350=15
        shock: {sales_fall: 20%, variable_costs: 50%} | 1165= 1615=90 1420=-35 after/income/2355=5 after/standing=SUPERCRITICAL before/standing=NONE
        """)
    void theEverydayInstruments(String step, String expected) throws IOException {
        assertHolds(
                result(BALANCE + "period: 2025Q4\nincome: {2000: 200, 2050: 150, 2350: 20}\nsteps:\n- " + step),
                expected);
    }

    /** A bare line code is one of the balance afterwards, and no value means that it is blank. */
    private static void assertHolds(JsonNode result, String expected) {
        TestJson.assertHolds(result, expected.replaceAll("(?<![^ ])(?=[0-9]{4}=)", "after/balance/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        - write_off: {amount: 75.001, line: 1615}   | line 3: refused: steps.1.write_off: it takes 75.001 from line 1615, which holds 75
        - write_off: {amount: 60}\\n- refinance: {amount: 41} | line 4: refused: steps.2.refinance: it takes 41 from line 1695, which holds 40
        - reduce_capital: {amount: 61}              | it takes 61 from line 1400, which holds 60
        - sell_asset: {line: 1100, book: 1, price: 1} | it takes 1 from line 1100, which holds 0
        - sell_asset: {line: 1165, book: 1, price: 1} | steps.1.sell_asset.line: "1165" is not 1000 or
        - sell_asset: {book: 1, price: 1}           | steps.1.sell_asset.line: the key is missing
        - swap: {amount: 5, costs: 11}              | it takes 11 from line 1165, which holds 10
        - share_issue: {nominal: 5, price: 90%}     | shares cannot be issued below nominal
        - refinance: {amount: 5, line: 1510}        | "1510" is not 1600 or
        - new_equity: {amount: 0.0004}              | steps.1.new_equity.amount: it must be above zero
        - new_equity: {amount: -1}                  | -1 is negative
        - new_equity: {sum: 1}                      | unknown key; the keys here are amount
        - bailout: {amount: 1}                      | steps.1.bailout: unknown key; the keys here are write_off, new_equity
        - new_equity:\\n  amount: 1                 | a step has one instrument
        - shock: {sales_fall: 20%}                  | a fall in sales needs an income statement
        - shock: {sales_fall: 20}                   | write it with its sign
        - shock: {variable_costs: 1}                | give a fall in sales
        - division: {shares: [70%, 20%]}            | add up to 100%
        - division: {shares: [70%, 30%], bad_receivables: 41} | it takes 41 from line 1125
        - merger: {capital: 5}                      | give the other firm's code
        - merger: {capital: 5, balance: {1010: 90, 1400: 80}} | steps.1.merger.balance: the balance does not balance
        - accession: {company_id: 7, exchange_ratio: 1} | no other company 7 has a balance on file
        - accession: {balance: {1010: 9, 1400: 9}, exchange_ratio: 1/0} | 1/0 must be above 0
        `  write_off: {amount: 1}`                  | steps: it must be a list such as
        """)
    void aStepThatCannotBeTakenIsRefusedWithItsReason(String steps, String words) throws IOException {
        CommandResult result = run(BALANCE + "steps:\n" + steps);
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).hasLineCount(1).contains("plan.yaml", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        balance: {1300: 1600, 1900: 1600, 1095: 1600, 1495: 1070, 1695: 500} | line 1900 is 1,600, but its parts give 1,570
        balance: {1010: 100, 1400: 90}       | line 1: refused: balance: the balance does not balance: assets are 100, but liabilities and equity 90
        balance: {1011: 0}                   | the balance is empty
        balance: {2000: 5}                   | balance.2000: the form has no such line
        balance: {1010: 1}\\nincome: {2000: 1} | it needs a period
        balance: {1010: 1}\\nperiod: 2025      | is not a period
        opening: {1010: 1}                   | it goes only with a given balance
        name: nothing to start from          | it needs a 'balance', or a 'company_id'
        company_id: 7                        | company 00000007 has no balance
        """)
    void aBalanceThatCannotBeUsedIsRefused(String start, String words) throws IOException {
        CommandResult result = run(start + "\nsteps: [new_equity: {amount: 1}]");
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).contains(words);
    }

    @Test
    void aPlanOnFilingsSeesTheEarlierPeriodsAndCanNameAnotherCompany() throws IOException {
        Path filings = DemoFilingsFile.write(
                folder.resolve("filings.jsonl"),
                Stream.of(
                        report("2024Q4")
                                .closing(TestFiling.UNCOVERED)
                                .income(TestFiling.LOSS)
                                .sent(),
                        report("2025Q1").closing(TestFiling.UNCOVERED).sent(),
                        report("2025Q2").income(TestFiling.LOSS).sent(),
                        report("2025Q1").company("2").closing(TestFiling.SOUND).sent()));
        Object[] chosen = {filings, "--company", TestFiling.COMPANY};
        assertHolds(
                result("steps: [write_off: {amount: 27.999}]", chosen),
                "period=2025Q1 before/standing=SUPERCRITICAL after/standing=CRITICAL before/way_out/debt_relief=28 after/way_out/debt_relief=0.001");
        assertHolds(
                result("steps: [write_off: {amount: 28}]", chosen),
                "after/standing=NONE after/level=CURRENT after/way_out=null");
        assertHolds(
                result("period: 2024q4\nsteps: [new_equity: {amount: 20}]", chosen),
                "period=2024Q4 after/standing=NONE");
        assertHolds(
                result("company_id: 99000011\nsteps: [accession: {company_id: 2, exchange_ratio: 1}]", filings),
                "1300=580 after/standing=NONE");
        assertThat(run("steps: [accession: {company_id: 99000011, exchange_ratio: 1}]", chosen)
                        .err())
                .contains("no other company");
        assertThat(run("steps: [write_off: {amount: 1}]", filings).err())
                .contains("2 companies; name one with --company");
        assertThat(run("company_id: 2\nsteps: [write_off: {amount: 1}]", chosen).err())
                .contains("99000011 is not the plan's");
    }

    @Test
    void aCompanyWithNoAssetsThatIsForgivenEverythingOwesNothing() throws IOException {
        assertHolds(
                result(
                        "period: 2025Q4\nbalance: {1420: -5, 1615: 5}\nincome: {2355: 1}\nsteps: [write_off: {amount: 5}]"),
                "before/standing=SUPERCRITICAL after/standing=NONE after/level=SOLVENT");
    }

    @Test
    void theExampleShowsBeforeAndAfterInBothLanguages() {
        Path example = Path.of("docs/example-plan.yaml");
        assertThat(CommandResult.run("what-if", example).out())
                .contains(
                        "The risk status clears",
                        "changes neither equity nor the level",
                        "The sanation profit is 2,900")
                .containsPattern("Current ratio \\(Кп\\) +0.388 +1.588")
                .containsPattern("Creditors' recovery +70.0% +99.6%")
                .containsPattern("Review priority, 12 months +0.\\d+% +0.\\d+%")
                .containsPattern("Altman 1983 +0.933 +High +1.587 +Uncertain");
        Wording.assertNoEnglish(CommandResult.run("what-if", example, "--lang", "uk")
                .out()
                .lines()
                .skip(1)
                .filter(line -> !line.startsWith("Правила"))
                .collect(joining("\n")));
    }
}
