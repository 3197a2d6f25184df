package org.solvencywatch.files.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.TestJson;

class JsonDocumentReaderTest {
    private static final String GOOD = JsonLinesReaderTest.GOOD;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"[%s]", "[\n%s\n]\n", " %s"})
    void anArrayOrAnIndentedObjectReadsAsItsLineDoes(String around) throws IOException {
        RawFiling line = CollectingSink.in(folder, GOOD).only();
        assertThat(CollectingSink.in(
                                folder,
                                around.replace("%s", TestJson.parse(GOOD).toPrettyString()))
                        .only())
                .isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [G,7,G]        | 2 | line 1, filing 2: it is not a JSON object
            [G,[G],G]      | 2 | filing 2: it is not a JSON object
            [G,{"x":1},G]  | 2 | no field "x"
            [G,{"year"G]   | 1 | nothing after this was read
            [G             | 1 | not JSON
            []             | 0 | holds no filings
            {"year":~G~G   | 2 | line 1: not JSON
            {"year":~ G    | 1 | line 1: not JSON
            """)
    void whatIsWrongIsPlacedAndTheRestIsRead(String text, int filings, String error) throws IOException {
        CollectingSink found = CollectingSink.in(folder, text.replace("G", GOOD).replace('~', '\n'));
        assertThat(found.filings()).hasSize(filings);
        assertThat(found.refusals()).singleElement().asString().contains(error);
    }

    @Test
    void oneFilingCannotFillTheMemory() throws IOException {
        assertThat(CollectingSink.in(folder, "[{\"facts\":[" + "1,".repeat(600_000))
                        .refusals())
                .singleElement()
                .asString()
                .contains("longer than");
    }
}
