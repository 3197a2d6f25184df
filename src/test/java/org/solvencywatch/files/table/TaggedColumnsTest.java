package org.solvencywatch.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.column;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;

class TaggedColumnsTest {
    @TempDir
    Path folder;

    /** Each row starts with one company and period. */
    private CollectingSink read(String headings, String rows) throws IOException {
        return CollectingSink.in(folder, "tin,period," + headings + ("~" + rows).replace("~", "\n99000011,2025Q2,"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tin,PeriodMonth,periodYear,DGet,PeriodType,R1195G3,R1195G4,R2000G3\n99000011,6,2025,30.06.2025,3,2,1.5,3",
                "TIN,PERIODYEAR,DGET,A1195,\u04121195,\u04102000\n99000011,2025,30.06.2025,2,1.5,3",
                "edrpou,CompanyId,period,C_DOC,C_DOC_SUB,A1195_3,A1195_4,B2000_3\n99000011,17,2025Q2,S01,100,2,1.5,3",
                "tin,period,form_code,A1195,B1195,A1195_3,A1195_4,B2000_3,A3195_3\n99000011,2025Q2,S0111007,0,0,2,1.5,3,0",
                "Id,Tin,period,A1195 3,A1195 4,B2000 3\n1,99000011,2025Q2,2,1.5,3\nTotal,99000011,,2,1.5,3",
                "title,tin,period,code,value\nУсього,99000011,2025Q2,A1195,2\nУсього,99000011,2025Q2,B1195,1.5\nДохід,99000011,2025Q2,A2000,3",
                "tin,period,D1_1195_01,D1_1195_02,D2_2000_01\n99000011,2025Q2,2,1.5,3",
                "tin,period,tag,value\n99000011,2025Q2,A1195,2\n99000011,2025Q2,b1195,1.5\n99000011,2025Q2,R2000G3,3",
                "ЄДРПОУ 99000011\nза I півріччя 2025 року\ncode,value,title\nR1195G3,2,Разом\nR1195G4,1.5,Разом\nR2000G3,3,Дохід"
            })
    void spellingsOfOneExport(String table) throws IOException {
        assertThat(CollectingSink.in(folder, table).only())
                .isEqualTo(report("2025Q2")
                        .stating("1195=1.5 o1195=2 2000=3")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    @ParameterizedTest
    @CsvSource({"D_GET,20.07.2025", "DocDate,2025-07-20T00:00:00", "D_FILL,20 072 025"})
    void theDayOfFiling(String heading, String day) throws IOException {
        assertThat(read(heading + ",fullname,B1195", day + ",Верба,5").only())
                .returns(Instant.parse("2025-07-20T00:00:00Z"), RawFiling::filedAt)
                .returns("Верба", RawFiling::companyName);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            form,A3195_3,A3195_4,A3195_5,A3195_6 | S0100311,1,2,,                        | 3195=1  | 3195=2
            form,A3195_3,A3195_4,A3195_5,A3195_6 | S0103355,1,3,,4                       | 3195=-2 | 3195=-4
            R3195G3,R3195G4,R3195G5,R3195G6      | 0,3,4,0                               | 3195=-3 | 3195=4
            R3195G3,R3195G4                      | 1,2                                   | 3195=1  | 3195=2
            code,value                           | A3195_3,0~A3195_4,3~A3195_5,4         | 3195=-3 | 3195=4
            code,value                           | A3195_3,1~A3195_4,2                   | 3195=1  | 3195=2
            form,code,value                      | J0901602,R3195G4,3~J0901602,R3195G6,4 | 3195=-3 | 3195=-4
            """)
    void theMethodDecidesTheCashFlowsColumns(String headings, String rows, String current, String comparative)
            throws IOException {
        assertThat(read(headings, rows).only().statements())
                .containsEntry(Form.CASH_FLOW, new RawFiling.RawStatement(column(current), column(comparative)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            form_name,R1195G4    | Консолідований баланс,50~Баланс,5               | consolidated
            form,1195            | 1-к,50~1,5                                      | consolidated
            R1195G4,R1490G4      | 50,1~5,                                         | consolidated
            form,B1195,A4000_3   | S0104010,,1~S0100115,5,                         | Form 4
            form,code,value      | 1-к,B1195,50~1-к,B1695,50~1,B1195,5             | consolidated
            """)
    void otherFormsArePassedOver(String headings, String rows, String words) throws IOException {
        CollectingSink found = read(headings, rows);
        assertThat(found.only().statements().get(Form.BALANCE).current()).isEqualTo(column("1195=5"));
        assertThat(found.remarks()).filteredOn(remark -> remark.contains(words)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            form,A1195_4              | S0100115,5        | not a column
            form,B1195                | S0177701,5        | the forms that are read
            B1195,B1695_3             | 5,5               | not a column
            A3195_3,A3195_4,A3195_5   | ,5,               | two columns or four
            B1195,b1195               | 5,5               | mean the same
            R080G3,R080G4             | 5,5               | before 2013
            code,value                | B1195,5~B1490,1   | consolidated
            code,value                | B1195,5~B16g5,1   | the line is
            code,current,comparative  | B1195,5,4         | names one column
            """)
    void whatIsUnclearIsRefused(String headings, String rows, String words) throws IOException {
        CollectingSink found = read(headings, rows);
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains("input line", words);
    }
}
