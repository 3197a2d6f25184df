package org.solvencywatch.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.TestFiling;

class WideTableReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "company_id,year,quarter,1195,1195_comparative,2000\n99000011,2025,2,1.5,2,3",
                "ЄДРПОУ;Рік;КВАРТАЛ;1195;1195_Comparative;2000\r\n\r\n;;;;;\r\n 99000011 ;2025;2;1.5;2;3\r\n",
                "edrpou\tperiod\t1195\t1195_comparative\t2000\t3000\n99000011.0\t2025Q2\t\"1.5\"\t2e0\t+3\t-",
                "sep=;\nЗвітність, 2025; чернетка\n\nКод ЄДРПОУ;Звітний період;рядок 1195;1195 на початок;2 000\n99 000 011;I півріччя 2025;1,5;2,0;3\nРазом;;1,5;2;3\nДжерело: бухгалтерія",
                "```csv\nedrpou, year, qtr, 1.195E+03, 1195_prev, 2000.0\n\"=\"\"99000011\"\"\", \"2,025\", II, \"1.5\", 2, 3\n```",
                "edrpou,date,1195,1195_comparative,2000,\n9.9000011E+07,6/30/2025,１.５,2,3,,",
                "За I півріччя 2025 року, у гривнях\nedrpou;рік;1195;1195_comparative;2000\n99000011;2025;1 500,00;2 000,00;3 000,00",
                "edrpou;period;unit;1195;1195_comparative;2000\n99000011;45838;млн грн;0,0015;0,002;0,003",
                "edrpou,year,quarter,report_date,month,1195,1195_comparative,2000\n99000011,2025,2,2025-07-20,7,1.5,2,3",
                "TIN;PERIOD_MONTH;PERIOD_YEAR;R1195G3;R1195G4;R2000G3;R2000G4\n99000011;6;2025;2;1.5;3;null"
            })
    void spellingsOfOneRow(String table) throws IOException {
        assertThat(CollectingSink.in(folder, table).only())
                .isEqualTo(report("2025Q2")
                        .closing("1195=1.5")
                        .opening("1195=2")
                        .income("2000=3")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    @Test
    void aZeroMakesAStatementPresentAndABlankDoesNot() throws IOException {
        RawFiling row =
                CollectingSink.in(folder, "edrpou,year,1195,2000\n1,2024,0,\n").only();
        assertThat(row.statements()).containsOnlyKeys(Form.BALANCE);
        assertThat(row.quarter()).as("no quarter means annual").isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,2025,1,,"1,234"       | column 1195 is "1,234"
            2,2025,1,,NaN           | column 1195 is "NaN"
            2,2025,1,,1,234         | 6 cells under 5 headings
            2,2025,1                | 3 cells under 5 headings
            2,,1,,5                 | no year
            2,2025,V,,5             | quarter is "V"
            2,2025,1,,5,            | 6 cells under 5 headings
            2,2025,1,2025Q2,5       | disagree
            9.9E+07,2025,1,,5       | shortened the code
            """)
    void aBadRowIsNamedAndTheRestGoOn(String row, String words) throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, "edrpou,year,quarter,period,1195\n1,2025,1,,5\n" + row + "\n3,2025,1,,5\n");
        assertThat(found.refusals()).singleElement().asString().contains("input line 3: ", words);
        assertThat(found.filings()).extracting(RawFiling::companyId).containsExactly("00000001", "00000003");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,year,1195               | give --company
            edrpou,1195,1695             | give --period
            edrpou,year,note             | no column of amounts
            edrpou,year,1195,R1195G4     | columns 3 and 4
            edrpou,year,1195_comparativ  | 1195_comparativ
            edrpou,year,1195,1195 total  | 1195 total
            edrpou,year,квартал_звіту,1195 | seems to give the period
            edrpou,year,080,260          | before 2013
            """)
    void unclearHeadingsRefuseTheFile(String headings, String words) throws IOException {
        CollectingSink found = CollectingSink.in(folder, headings + "\n1,2025,5\n");
        assertThat(found.refusals()).singleElement().asString().contains(words);
        assertThat(found.filings()).isEmpty();
    }

    @Test
    void columnsThatAreLeftOutAreNamed() throws IOException {
        assertThat(CollectingSink.in(folder, "edrpou,year,region,1195\n1,2025,Lviv,5\n")
                        .remarks())
                .singleElement()
                .asString()
                .contains("\"region\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
        "b                     | "b
        "ТОВ "АГРО "ВЕРБА""    | ТОВ "АГРО "ВЕРБА"
        "Верба" ТОВ            | "Верба" ТОВ
        ТОВ "Верба"            | ТОВ "Верба"
        "ТОВ ""Верба"", Київ"  | ТОВ "Верба", Київ
        "ТОВ~Верба"            | ТОВ~Верба
        """)
    void aStrayQuoteCostsNoRow(String written, String name) throws IOException {
        CollectingSink found = CollectingSink.in(
                folder,
                "edrpou,назва,year,1195\n1," + written.replace('~', '\n') + ",2025,5\n2,c\",2025,5\n3,d,2025,x\n");
        assertThat(found.filings()).extracting(RawFiling::companyName).containsExactly(name.replace('~', '\n'), "c\"");
        assertThat(found.refusals()).singleElement().asString().contains(written.contains("~") ? "line 5" : "line 4");
    }

    @Test
    void filesThatAreJoinedKeepTheirOwnHeadings() throws IOException {
        assertThat(CollectingSink.in(
                                folder, "edrpou,year,1195,1695\n1,2025,5,6\n\uFEFFedrpou,year,1695,1195\n2,2025,6,5\n")
                        .filings())
                .hasSize(2)
                .allMatch(
                        row -> row.statements().get(Form.BALANCE).current().equals(TestFiling.column("1195=5 1695=6")));
    }

    @Test
    void flagsSupplyOnlyWhatTheFileLacks() throws IOException, UnreadableException {
        ReadOptions options = ReadOptions.of(new CompanyId("7"), "30.09.2025", "UAH", null, OptionNaming.FLAGS);
        assertThat(CollectingSink.in(folder, options, "1195,1695,2600\n1500,2000,40\n")
                        .only())
                .isEqualTo(report("2025Q3")
                        .company("00000007")
                        .stating("1195=1.5 1695=2 2600=40")
                        .with(it -> it.filedAt(null))
                        .sent());
        assertThat(CollectingSink.in(folder, options, "тис. грн\nedrpou,year,1195\n99000011,2024,5\n")
                        .only())
                .isEqualTo(report("2024Q4")
                        .closing("1195=5")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    @Test
    void aFlagDoesNotMakeOneCompanyOfSeveral() throws IOException, UnreadableException {
        CollectingSink found = CollectingSink.in(
                folder,
                ReadOptions.of(new CompanyId("7"), null, null, null, OptionNaming.FLAGS),
                "firm,year,1195\nA,2025,5\nB,2025,6\n");
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains("comes twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#REF!", "NaN"})
    void anAmountWhoseHeadingIsLostIsNotLeftOut(String heading) throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, ",edrpou,year," + heading + ",1195\n0,1,2025,7,5\n1,2,2025,,5\n");
        assertThat(found.refusals()).singleElement().asString().contains("line 2: column 4 has an amount");
        assertThat(found.filings()).hasSize(1);
    }

    @Test
    void anActivityThatBecameANumberIsMended() throws IOException {
        assertThat(CollectingSink.in(folder, "edrpou,year,kved,1195\n1,2025,1.071E+01,5")
                        .only()
                        .kved())
                .isEqualTo("10.71");
    }

    @Test
    void aTitleOfSeveralYearsLeavesTheRowsTheirOwn() throws IOException {
        assertThat(CollectingSink.in(folder, "Звітність за 2024 рік та за 2025 рік\nedrpou,year,1195\n1,2024,5")
                        .only()
                        .year())
                .isEqualTo(2024);
    }

    @Test
    void anEndlessRowIsSkipped() throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, "edrpou,year,1195\n1,2025," + "5".repeat(2 << 20) + "\n2,2025,5\n");
        assertThat(found.refusals()).singleElement().asString().contains("line 2", "longer than");
        assertThat(found.filings()).hasSize(1);
    }
}
