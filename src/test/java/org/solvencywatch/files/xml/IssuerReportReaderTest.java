package org.solvencywatch.files.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.column;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;

public class IssuerReportReaderTest {
    private static final String STATEMENTS = table("DTSBP73_A", "KVED=10.71 BP1165_03=4 BP1165_04=5 BP1300_04=5")
            + table("DTSBP73_P", "BP1615_04=5")
            + table("DTSFP73", "FP2000_03=7 FP2000_04=8.5");

    /** An annual report with Forms 1 and 2. */
    public static final String GOOD = xml("general", STATEMENTS + "<z:DTSRK73_2/><z:DTSFP73K/>");

    @TempDir
    Path folder;

    private static String xml(String section, String tables) {
        return """
                <?xml version="1.0" encoding="Windows-1251"?>
                <z:root xmlns:z="http://nssmc.gov.ua/Schem/YearEmEs" D_EDRPOU="99000011" D_NAME="ПрАТ Верба"
                 STD="2025-01-01T00:00:00" FID="2025-12-31T00:00:00" REGDATE="2026-04-20T00:00:00">
                <z:DTSAUDITINFO><z:row D_EDRPOU="99000027" KVED="69.20" TEXT="висновок"/></z:DTSAUDITINFO>
                <z:Fin-%s>%s</z:Fin-%1$s></z:root>
                """.formatted(section, tables);
    }

    private static String table(String name, String values) {
        return "<z:%s><z:row %s KERIVNYK=\"Іван\"/></z:%1$s>".formatted(name, values.replaceAll("=(\\S+)", "=\"$1\""));
    }

    private CollectingSink read(String xml) throws IOException {
        return CollectingSink.in(folder, xml.getBytes(Charset.forName("windows-1251")));
    }

    @Test
    void theRootGivesCompanyAndPeriod() throws IOException {
        CollectingSink found = read(GOOD);
        assertThat(found.only())
                .isEqualTo(report("2025Q4")
                        .stating("1165=5 1300=5 1615=5 o1165=4 2000=7 o2000=8.5")
                        .named("ПрАТ Верба", "10.71")
                        .with(it -> it.filedAt(Instant.parse("2026-04-20T00:00:00Z")))
                        .sent());
        assertThat(found.remarks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2025-01-01,2025-06-30,2", "2025-07-01,2025-09-30,3", "2025-01-01,2026-01-01,4"})
    void theEndGivesTheQuarter(String start, String end, int quarter) throws IOException {
        assertThat(read(GOOD.replace("2025-01-01", start).replace("2025-12-31", end))
                        .only())
                .returns(2025, RawFiling::year)
                .returns(quarter, RawFiling::quarter);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DTSRK73_1 | RK3195_03=-1 RK3195_04=2                          | 3195=-1         | 3195=2
            DTSRK73_2 | RK3195_04=1 RK3295_04=-7 RK3195_05=2 RK3295_03=0  | 3195=-1 3295=-7 | 3195=2
            DTSRK73_2 | RK3415_03=1 RK3415_04=2                           | 3415=1          | 3415=2
            DTSRK73_1 | RК3195_03=1 rk3195_4=2                            | 3195=1          | 3195=2
            """)
    void cashFlowsByEitherMethod(String name, String values, String current, String comparative) throws IOException {
        assertThat(read(xml("general", STATEMENTS + table(name, values))).only().statements())
                .containsEntry(Form.CASH_FLOW, new RawFiling.RawStatement(column(current), column(comparative)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "micro"})
    void simplifiedFormsAreReadByTheirLinesWithANote(String section) throws IOException {
        CollectingSink found = read(xml(section, STATEMENTS.replace("DTS", "DTSM") + table("DTSVK73", "VK4000_03=1")));
        assertThat(found.only()).isEqualTo(read(GOOD).only());
        assertThat(found.remarks()).singleElement().asString().contains("simplified");
    }

    @Test
    void theGroupsFormsAreNeverTheCompanys() throws IOException {
        String group = STATEMENTS.replace("73", "73K").replace("\"5\"", "\"50\"");
        CollectingSink both = read(xml("general", group + STATEMENTS));
        CollectingSink alone = read(xml("general", group));
        assertThat(both.only()).isEqualTo(read(GOOD).only());
        assertThat(alone.filings()).isEmpty();
        assertThat(List.of(both, alone))
                .allSatisfy(found ->
                        assertThat(found.remarks()).singleElement().asString().contains("consolidated"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<z:DTSBP73_A/>", "<z:DTSBP73_A><z:row KVED='10.71' BP1300_04='0'/></z:DTSBP73_A>"})
    void aReportWithNoStatementsIsPassedOver(String tables) throws IOException {
        CollectingSink found = read(xml("general", tables).replace("12-31", "11-14"));
        assertThat(found.refusals()).isEmpty();
        assertThat(found.remarks()).singleElement().asString().contains("holds no balance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bank    | DTSBP73_A | BP1300_04=5 | a bank's statements
            general | DTSBP_A   | BP280_04=5  | before 2013
            small   | DTSBPM    | BP280_04=5  | before 2013
            small   | DTSBPM    | TOTAL_04=5  | has no line codes
            small   | DTSBPM    | BP1165_01=5 | not a column
            other   | DTSBP73_A | BP1300_04=5 | FIN-OTHER/DTSBP73_A
            general | DTSBP99   | BP1300_04=5 | a form that is not known
            general | DTSBP73_A | BP1300_04=5 | lacks its equity and liabilities
            general | DTSFP73   | FP2000=5    | attribute FP2000 of DTSFP73
            """)
    void otherFormsAreRefused(String section, String name, String values, String words) throws IOException {
        CollectingSink found = read(xml(section, table(name, values)));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-12-31           | 2025-11-30   | 0 | FID is
            2025-01-01           | 2024-01-01   | 0 | not within one year
            D_EDRPOU="99000011"  | ''           | 0 | has no D_EDRPOU
            </z:root>            | ''           | 0 | bad XML
            8.5                  | 8x           | 1 | income: tag FP2000_04 is "8x"
            """)
    void aRefusalNamesItsPlace(String good, String bad, int filings, String words) throws IOException {
        CollectingSink found = read(GOOD.replace(good, bad));
        assertThat(found.filings())
                .hasSize(filings)
                .noneMatch(filing -> filing.statements().containsKey(Form.INCOME));
        assertThat(found.refusals()).singleElement().asString().contains("input", words);
    }

    @Test
    void anotherDateOnTheBalanceDrawsANote() throws IOException {
        assertThat(read(GOOD.replace("KVED=\"10", "DATE1=\"2024-12-31T00:00:00\" KVED=\"10"))
                        .remarks())
                .singleElement()
                .asString()
                .contains("2025Q4", "2024-12-31");
    }

    @Test
    void longChaptersAreSkippedAndEndlessNestingIsRefused() throws IOException {
        assertThat(read(GOOD.replace("висновок", "висновок ".repeat(200_000))).only())
                .isEqualTo(read(GOOD).only());
        assertThat(read(xml("general", "<a>".repeat(100))).refusals())
                .singleElement()
                .asString()
                .contains("levels of nesting");
    }
}
