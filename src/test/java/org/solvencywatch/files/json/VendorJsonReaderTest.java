package org.solvencywatch.files.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.solvencywatch.testing.TestFiling.column;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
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

class VendorJsonReaderTest {
    @TempDir
    Path folder;

    /** Single quotes stand for double, and WHO for a company and a period. */
    private static String json(String text) {
        return text.replace("WHO", "'tin':99000011,'year':2025,'quarter':2").replace('\'', '"');
    }

    private CollectingSink read(String text) throws IOException {
        return CollectingSink.in(folder, json(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{WHO,'R1195G3':2,'R1195G4':1.5,'R2000G3':3,'R2000G4':null,'R1100G4':0,'N3':12}",
                "[{'TIN':'99000011','PERIODMONTH':'6','periodYear':'2025','A1195':'2','\u04121195':'1,5','a2000':' 3 '}]",
                "{'Data':[{'Year':2025,'PeriodType':6,'Other':null,'Small':{'Tin':99000011,'FormCode':'S0110014','DGet':'30.06.2025','A1195_3':2,'A1195_4':1.5,'B2000_3':3}}]}",
                "{'data':[{'name':'Актив','rows':[{'code':'R1195G3','value':2},{'code':'R1195G4','value':1.5}]},{'rows':[{'code':'R2000G3','value':3,'title':'Дохід'}]}],"
                        + "'meta':{'edrpou':'99000011','year':2025,'month':6,'report_date':'2025-07-20'},'auditor':{'edrpou':'1'}}",
                "[{WHO,'tag':'R1195G3','amount':2},{WHO,'tag':'R1195G4','amount':1.5},{WHO,'tag':'R2000G3','amount':3}]",
                "```json\n{WHO,'A1195':2,'B1195':1.5,'A2000':3}\n```\n",
                "{'99000011':{'2025':{'Q2':{'R1195G3':{'value':2},'R1195G4':1.5,'R2000G3':3}}}}",
                "{'name':99000011,'forms':[{'code':99000011,'period':'2025Q2','D1_1195_01':2,'D1_1195_02':1.5,'D2_2000_01':3}]}",
                "{'edrpou':'99000011','unit':'грн','reports':[{'company_id':123456,'date':'2025-06-30','R1195G3':2000,'R1195G4':1500,'R2000G3':3000}]}",
                "{'rows':[{'code':'TIN','value':99000011},{'code':'PERIOD','value':'2025Q2'},{'code':'A1195','value':2},{'code':'B1195','value':1.5},{'code':'A2000','value':3}]}"
            })
    void shapesOfOneFiling(String reply) throws IOException {
        assertThat(read(reply).only())
                .isEqualTo(report("2025Q2")
                        .stating("1195=1.5 o1195=2 2000=3")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    @Test
    void eachCompanyPeriodAndVersionIsAFilingOfItsOwn() throws IOException {
        CollectingSink found = read("""
                {'data':[{'tin':1,'FullName':'Верба','years':[{'year':2023,'B1195':1},{'year':2024,'B1195':2},
                  {'year':2024,'CDocType':'1','DocDate':'2025-03-01T09:00:00','B1195':3},{'year':2025,'B1195':null}]},
                 {'tin':2,'year':2024,'B1195':4}]}""");
        assertThat(found.refusals()).isEmpty();
        assertThat(found.filings())
                .extracting(
                        RawFiling::companyId,
                        RawFiling::companyName,
                        RawFiling::year,
                        RawFiling::revision,
                        RawFiling::filedAt)
                .containsExactly(
                        tuple("00000001", "Верба", 2023, 0, null),
                        tuple("00000001", "Верба", 2024, 0, null),
                        tuple("00000001", "Верба", 2024, 1, Instant.parse("2025-03-01T09:00:00Z")),
                        tuple("00000002", null, 2024, 0, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'R3000G3':9,'R3195G3':1,'R3195G4':2,'R3195G5':null        | 3000=9 3195=1 | 3195=2
            'form':'S0103355','A3195_3':1,'A3195_4':3,'A3195_5':2     | 3195=-2       | 3195=2
            'form':'Ф3-н','A3195_4':3,'A3195_6':2                     | 3195=-3       | 3195=-2
            'R3195G4':3,'R3195G6':2                                   | 3195=-3       | 3195=-2
            'R3500G3':1,'R3415G3':3,'R3415G4':2                       | 3500=1 3415=3 | 3415=2
            """)
    void theMethodDecidesTheCashFlowsColumns(String fields, String current, String comparative) throws IOException {
        assertThat(read("{WHO," + fields + "}").only().statements())
                .containsEntry(Form.CASH_FLOW, new RawFiling.RawStatement(column(current), column(comparative)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {WHO,'R1195G4':'5x'}                                   | tag R1195G4 is
            {WHO,'R1195G4':[5]}                                    | no single value
            {WHO,'R1195G4':5,'R1695_G4':5}                         | is not a tag like
            {WHO,'R1195G5':5}                                      | not a column
            {WHO,'R1195G4':5,'B1195':6}                            | comes twice
            {WHO,'R280G4':5}                                       | before 2013
            {WHO,'R1300G4':5}                                      | lacks its equity and liabilities
            {WHO,'R3500G3':5,'R3195G4':5}                          | two columns or four
            {WHO,'form':'S0177701','R1195G4':5}                    | the forms that are read
            {WHO,'edrpou':7,'R1195G4':5}                           | mean the same, and differ
            {WHO,'period':'2024Q2','R1195G4':5}                    | disagree
            {'tin':1,'year':2025,'PeriodType':3,'R1195G4':5}       | seems to give the period
            {'tin':1,'R1195G4':5}                                  | give --period
            {'year':2025,'code':1801001,'R1195G4':5}               | give --company
            {WHO,'rows':[{'code':'B1195','value':5},{'code':'1695','value':5}]}   | is not a tag like
            {WHO,'rows':[{'code':'B1195','value':5},{'value':5}]}                 | is not a tag like
            {WHO,'rows':[{'code':'B1195','value':5},{'code':'B1695','end':5}]}    | no single value
            """)
    void whatIsUnclearIsRefusedAndTheRestGoesOn(String form, String words) throws IOException {
        CollectingSink found = read("{'data':[" + form + ",{'tin':2,'year':2024,'B1195':1}]}");
        assertThat(found.refusals()).singleElement().asString().contains("input line 1, data[0]", words);
        assertThat(found.filings()).extracting(RawFiling::companyId).containsExactly("00000002");
    }

    @Test
    void aRowWithNoFilingRefusesThoseItCouldBelongTo() throws IOException {
        CollectingSink found =
                read("[{WHO,'code':'B1195','value':5},{'tin':99000011,'year':'x','code':'B1695','value':5}]");
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).last().asString().contains("may be one of this filing's lines");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {WHO,'FormName':'Консолiдований баланс','R1195G4':5}                 | consolidated
            {WHO,'form':'1-к','R1195G4':5}                                       | consolidated
            {WHO,'name':'Консолідований баланс','R1195G4':5}                     | consolidated
            {WHO,'isConsolidated':true,'R1195G4':5}                              | consolidated
            {WHO,'balanceConsolidated':{'R1195G4':5}}                            | consolidated
            {WHO,'R1195G4':5,'R1490G4':1}                                        | consolidated
            {WHO,'FormCode':'S0105009','A010':5}                                 | Form 5
            {WHO,'FinZvitForm5':{'R010G3':5}}                                    | holds no balance
            {'status':'Дані не знайдено','isSuccess':false,'data':null}          | Дані не знайдено
            {'data':[],'status':404}                                             | has no data
            """)
    void whatIsNotTheCompanysStatementIsPassedOver(String reply, String words) throws IOException {
        CollectingSink found = read(reply);
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).isEmpty();
        assertThat(found.remarks()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'form_name':'Неконсолідований баланс'",
                "'consolidated':false",
                "'name':'ТОВ Консолідовані активи'"
            })
    void wordsThatOnlyResembleConsolidationAreNot(String field) throws IOException {
        assertThat(read("{WHO," + field + ",'R1195G4':5}").only().statements()).containsOnlyKeys(Form.BALANCE);
    }

    @ParameterizedTest
    @CsvSource({"2,3,2,0,0", "3,1,0,1,0", "7,8,2,0,1"})
    void yearsThatFollowEachOtherCheckTheNumberedColumns(int first, int second, int filings, int refusals, int notes)
            throws IOException {
        String year = "{'tin':1,'year':%d,'D1_1300_01':%d,'D1_1300_02':%d,'D1_1900_02':1}";
        CollectingSink found =
                read("{'data':[" + year.formatted(2023, 1, 2) + "," + year.formatted(2024, first, second) + "]}");
        assertThat(found.filings()).hasSize(filings);
        assertThat(found.refusals()).hasSize(refusals);
        assertThat(found.remarks()).hasSize(notes);
    }

    @Test
    void flagsSupplyWhatTheReplyLacks() throws IOException, UnreadableException {
        ReadOptions options = ReadOptions.of(new CompanyId("7"), "2025Q3", null, null, OptionNaming.FLAGS);
        assertThat(CollectingSink.in(folder, options, json("[{'code':'B1195','value':5},{'code':'B1695','value':6}]"))
                        .only())
                .isEqualTo(report("2025Q3")
                        .company("00000007")
                        .closing("1195=5 1695=6")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {WHO,'balance':{'current':{'1195':1}},'R1695G4':5}             | no field
            {'data':[{'year':2024,'assets':5,'debts':6}]}                  | no amounts under tags
            {'data':[{WHO,'R1195G4':5},{WHO,'R1695G4':                     | nothing after this was read
            """)
    void otherJsonIsRefusedWhole(String text, String words) throws IOException {
        CollectingSink found = read(text);
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains(words);
    }

    @Test
    void aReplyMayBeLongButCannotFillTheMemory() throws IOException {
        assertThat(read("{WHO,'R1195G4':5,'note':'" + "x".repeat(2 << 20) + "'}")
                        .filings())
                .hasSize(1);
        assertThat(read("{'data':[" + "{},".repeat(600_000)).refusals())
                .singleElement()
                .asString()
                .contains("names and values");
        assertThat(read("{'data':" + "[".repeat(100)).refusals())
                .singleElement()
                .asString()
                .contains("levels of nesting");
    }
}
