package org.solvencywatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.Filings.report;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Submission;

class WideTableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "company_id,year,quarter,1195,1195_comparative,2000\n99000011,2025,2,1.5,2,3",
                "ЄДРПОУ;Рік;КВАРТАЛ;1195;1195_Comparative;2000\r\n\r\n;;;;;\r\n 99000011 ;2025;2;1.5;2;3\r\n",
                "edrpou\tperiod\t1195\t1195_comparative\t2000\t3000\n99000011.0\t2025Q2\t\"1.5\"\t2e0\t+3\t-",
                "TIN;PERIOD_MONTH;PERIOD_YEAR;R1195G3;R1195G4;R2000G3;R2000G4\n99000011;6;2025;2;1.5;3;null"
            })
    void spellingsOfOneRow(String table) throws IOException {
        assertThat(Found.in(folder, table).only())
                .isEqualTo(report("2025Q2")
                        .closing("1195=1.5")
                        .opening("1195=2")
                        .income("2000=3")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    @Test
    void aZeroMakesAStatementPresentAndABlankDoesNot() throws IOException {
        Submission row = Found.in(folder, "edrpou,year,1195,2000\n1,2024,0,\n").only();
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
            2,2025,I,,5             | quarter is "I"
            2,2025,1,2025Q2,5       | disagree
            9.9E+07,2025,1,,5       | shortened the code
            """)
    void aBadRowIsNamedAndTheRestGoOn(String row, String words) throws IOException {
        Found found = Found.in(folder, "edrpou,year,quarter,period,1195\n1,2025,1,,5\n" + row + "\n3,2025,1,,5\n");
        assertThat(found.refusals()).singleElement().asString().contains("input line 3: ", words);
        assertThat(found.filings()).extracting(Submission::companyId).containsExactly("1", "3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,year,1195               | no company_id
            edrpou,1195,1695             | no year or period
            edrpou,year,note             | no column of amounts
            edrpou,year,1195,R1195G4     | columns 3 and 4
            edrpou,year,1195_comparativ  | 1195_comparativ
            edrpou,year,1195,1.165E+03   | 1.165E+03
            edrpou,year,1195,1 165       | "1 165"
            edrpou,year,1195,line 1165   | line 1165
            edrpou,year,080,260          | before 2013
            """)
    void unclearHeadingsRefuseTheFile(String headings, String words) throws IOException {
        Found found = Found.in(folder, headings + "\n1,2025,5\n");
        assertThat(found.refusals()).singleElement().asString().contains(words);
        assertThat(found.filings()).isEmpty();
    }

    @Test
    void columnsThatAreLeftOutAreNamed() throws IOException {
        assertThat(Found.in(folder, "edrpou,year,region,1195\n1,2025,Lviv,5\n").remarks())
                .singleElement()
                .asString()
                .contains("\"region\"");
    }

    @Test
    void anUnclosedQuoteDoesNotSwallowRowsInSilence() throws IOException {
        Found found = Found.in(folder, "edrpou,year,1195,назва\n1,2025,5,a\n2,2025,5,\"b\n3,2025,5,c\n");
        assertThat(found.filings()).hasSize(1);
        assertThat(found.refusals()).singleElement().asString().contains("nothing after line 2");
    }
}
