package org.solvencywatch.files.grid;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.PackedFiles;

@Timeout(30)
class OdsWorkbookTest {
    private static final String SPREADSHEET = "application/vnd.oasis.opendocument.spreadsheet";

    /** Sheets of a table and of a hidden draft, ending in blank rows as LibreOffice's do. */
    static final String CONTENT = """
            <office:document-content><office:automatic-styles>
            <style:style style:name="ta1"><style:table-properties table:display="true"/></style:style>
            <style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>
            </office:automatic-styles><office:body><office:spreadsheet>
            <table:table table:name="Дані" table:style-name="ta1">
            <table:table-row table:number-rows-repeated="20000"><table:table-cell/></table:table-row>
            <table:table-header-rows><table:table-row>
            <table:table-cell><text:p>edrpou</text:p></table:table-cell><table:table-cell><text:p>period</text:p></table:table-cell>
            <table:table-cell table:number-columns-repeated="2" table:number-rows-spanned="2"/>
            <table:table-cell office:value-type="float" office:value="1195"/></table:table-row></table:table-header-rows>
            <table:table-row><table:table-cell office:value-type="float" office:value="900001"/>
            <table:table-cell office:value-type="date" office:date-value="2025-09-30"/>
            <table:covered-table-cell table:number-columns-repeated="2"/>
            <table:table-cell table:formula="of:=1" office:value-type="float" office:value="1.234"><text:p>1,2</text:p></table:table-cell>
            <table:table-cell table:number-columns-repeated="16379"/></table:table-row>
            <table:table-row table:number-rows-repeated="1028574"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
            </table:table>
            <table:table table:name="Чернетка" table:style-name="ta2"><table:table-row>
            <table:table-cell><text:p>1195</text:p></table:table-cell></table:table-row></table:table>
            </office:spreadsheet></office:body></office:document-content>""";

    @TempDir
    Path folder;

    static byte[] ods(Object content) throws IOException {
        return PackedFiles.zip("mimetype", SPREADSHEET, "content.xml", content);
    }

    private static byte[] sheet(String rows) throws IOException {
        return ods("<document-content><body><spreadsheet><table name='a'>" + rows.replace("cell", "table-cell")
                + "</table></spreadsheet></body></document-content>");
    }

    private String refusal(byte[] file) throws IOException {
        return String.join("\n", CollectingSink.in(folder, file).refusals());
    }

    @Test
    void visibleSheetsGiveFilingsAndHiddenOnesArePassedOver() throws IOException {
        CollectingSink found = CollectingSink.in(folder, ods(CONTENT));
        assertThat(found.only())
                .isEqualTo(report("2025Q3")
                        .company("00900001")
                        .closing("1195=1.234")
                        .with(it -> it.filedAt(null))
                        .sent());
        assertThat(found.remarks()).first().asString().contains("\"Чернетка\": the sheet is hidden");
    }

    @Test
    void repeatedRowsCountInPlacesAndMergedCells() throws Exception {
        assertThat(refusal(ods(CONTENT.replace(" office:value=\"1.234\"", ""))))
                .contains("sheet \"Дані\" row 20002", "saved without its value");
        assertThat(GridText.sheets(ods(CONTENT)).get(0).mergedAcrossRows())
                .containsExactly(new MergedRange(20_001, 20_002, 2, 2), new MergedRange(20_001, 20_002, 3, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <cell value-type='float' value='1.5E+07'/>                                        ~ #15000000
            <cell value-type='currency' value='0.30000000000000004' number-columns-repeated='2'/> ~ #0.3|#0.3
            <cell value-type='float' value='1e999'/>                                          ~ ##NUM!
            <cell value-type='date' date-value='2025-05-01T00:00:00'><p>1.5</p></cell>        ~ #2025-05-01
            <cell value-type='boolean' boolean-value='true'/>                                 ~ TRUE
            <cell value-type='string'><p>1<s/>0<span>00</span>,5</p></cell>                   ~ 1 000,5
            <cell><annotation><p>7</p></annotation><p>5</p></cell>                            ~ 5
            <covered-cell value-type='float' value='7'/><cell><p>5</p></cell>                 ~ |5
            <cell formula='of:=1/0' value-type='string' string-value=''><p>#DIV/0!</p></cell> ~ #DIV/0!
            <cell formula='of:=A()' value-type='float' value='0'><p>Помилка:502</p></cell>    ~ Помилка:502
            <cell formula='of:=1+2'/>                                                         ~ =…
            <cell formula='of:=T(1)'><p/></cell><cell><p>5</p></cell>                         ~ |5
            """)
    void cellsKeepTheirKinds(String cells, String read) throws Exception {
        assertThat(GridText.rows(sheet("<table-row>" + cells + "</table-row>"))).containsExactly("1: " + read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            1000000   ~ <cell number-columns-repeated='16384'><p>1</p></cell>         ~ take more than 96 MiB
            10000     ~ <cell number-columns-repeated='16000'/><cell><p>1</p></cell>  ~ take more than 96 MiB
            1         ~ <cell number-columns-repeated='999999999'><p>1</p></cell>     ~ outside the sheet
            999999999 ~ <cell number-rows-spanned='2'/>                               ~ merged cells
            -1        ~ <cell/>                                                       ~ as a number of cells
            """)
    void repeatsCannotFillTheHeap(String rows, String cells, String words) throws IOException {
        assertThat(refusal(sheet("<table-row number-rows-repeated='" + rows + "'>" + cells + "</table-row>")))
                .contains(words);
    }

    @Test
    void namesOfTagsCannotFillTheHeap() throws IOException {
        assertThat(refusal(sheet(IntStream.range(0, 60_000)
                        .mapToObj(n -> "<a" + n + "/>")
                        .collect(joining()))))
                .contains("limit on different names");
        assertThat(refusal(ods("<" + "a".repeat(ReadLimits.XML_BYTES + 100_000) + "/>")))
                .contains("size limit of a tag");
    }

    @Test
    void aLockedWorkbookAndATextDocumentAreNamed() throws IOException {
        String manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>";
        assertThat(refusal(PackedFiles.zip(
                        "mimetype", SPREADSHEET, "content.xml", "?", "META-INF/manifest.xml", manifest)))
                .contains("locked with a password");
        assertThat(refusal(
                        PackedFiles.zip("mimetype", "application/vnd.oasis.opendocument.text", "content.xml", "<a/>")))
                .contains("other than XLSX or ODS");
    }
}
