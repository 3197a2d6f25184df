package org.solvencywatch.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.PackedFiles;

class LongTableReaderTest {
    private static final String HEADINGS = "edrpou,period,line,current,comparative\n";

    @TempDir
    Path folder;

    private CollectingSink read(String rows) throws IOException {
        return CollectingSink.in(folder, HEADINGS + rows.replace(' ', '\n'));
    }

    @Test
    void rowsInAnyOrderGiveWholeFilings() throws IOException {
        CollectingSink found = read(
                "1,2025Q1,1195,5,4 2,2025Q1,1195,7, 00000001,31.03.2025,1695,6, 2,2025Q1,2000.0,8,9 1,2025Q1,overdue_payables,3,");
        assertThat(found.refusals()).isEmpty();
        assertThat(found.filings())
                .containsExactly(
                        report("2025Q1")
                                .company("00000002")
                                .stating("1195=7 2000=8 o2000=9")
                                .with(it -> it.filedAt(null))
                                .sent(),
                        report("2025Q1")
                                .company("00000001")
                                .stating("1195=5 o1195=4 1695=6 overdue_payables=3")
                                .with(it -> it.filedAt(null))
                                .sent());
    }

    @Test
    void aCorrectionIsAFilingOfItsOwn() throws IOException {
        assertThat(CollectingSink.in(folder, "edrpou,year,revision,line,current\n1,2024,0,1195,5\n1,2024,1,1195,6\n")
                        .filings())
                .extracting(RawFiling::revision)
                .containsExactly(0, 1);
    }

    @Test
    void theNamesOfLinesAreNotTheCompanys() throws IOException {
        assertThat(CollectingSink.in(
                                folder, "edrpou,year,назва,код рядка,сума\n1,2024,Гроші,1165,5\n1,2024,Запаси,1100,6\n")
                        .only()
                        .companyName())
                .isNull();
    }

    @Test
    void aNameThatIsOnceSpeltOtherwiseIsKept() throws IOException {
        assertThat(CollectingSink.in(
                                folder,
                                "edrpou,year,назва,line,current\n1,2024,А Б,1165,5\n1,2024,АБ,1100,6\n1,2024,АБ,1195,11")
                        .only()
                        .companyName())
                .isEqualTo("А Б");
    }

    @Test
    void aRowOfWordsUnderTheHeadingsCostsNoFiling() throws IOException {
        CollectingSink found = read("code,quarter,code,ths,ths 1,2025Q1,1195,5,");
        assertThat(found.refusals()).singleElement().asString().contains("line 2");
        assertThat(found.filings()).hasSize(1);
    }

    /** Read without the row, the filing would have a zero in its place. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,2025Q1,1695,x,    | line 4: column current of line 1695 is "x"
            2,2025Q1,16g5,1,    | line 4: the line is "16g5"
            2,2025Q1,620,1,     | before 2013
            2,2025Q1,1695,1,5,  | 6 cells under 5 headings
            2,2025Q1,1195,9,    | comes twice, as 5 and 9
            2,2025Q7,1695,1,    | may be one of this filing's lines
            ,2025Q1,1695,1,     | may be one of this filing's lines
            """)
    void aBadRowRefusesItsFilingAndNoOther(String row, String words) throws IOException {
        CollectingSink found = read("1,2025Q1,1195,5, 2,2025Q1,1195,5, " + row + " 2,2025Q1,1165,5, 3,2025Q1,1195,5,");
        assertThat(found.filings()).extracting(RawFiling::companyId).containsExactly("00000001", "00000003");
        assertThat(String.join("\n", found.refusals())).contains(words, "nothing of 00000002 for 2025Q1 is read");
    }

    @Test
    void theFilingAtACutIsNotSentInPart() throws IOException {
        byte[] whole = PackedFiles.gzip((HEADINGS
                        + IntStream.range(0, 30_000)
                                .mapToObj(i -> (1 + i / 100) + ",2024," + (1000 + i % 100) + "," + (i + 1) + ",\n")
                                .collect(joining()))
                .getBytes(UTF_8));
        CollectingSink found = CollectingSink.in(folder, Arrays.copyOf(whole, whole.length * 3 / 4));
        assertThat(found.filings())
                .isNotEmpty()
                .allMatch(filing ->
                        filing.statements().get(Form.BALANCE).current().size() == 100);
        assertThat(String.join("\n", found.refusals())).contains("may go on", "nothing after line");
    }
}
