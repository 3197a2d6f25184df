package org.solvencywatch.files.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.TestFiling;

public class JsonLinesReaderTest {
    public static final String GOOD = """
            {"company_id":"99000011","company_name":"Верба","kved":null,"year":2025,"quarter":1,"revision":1,\
            "filed_at":"2025-04-10T03:00:00+03:00","balance":{"current":{"1195":1.5,"1695":null},"comparative":{}},"facts":{"x":2}}""";

    @TempDir
    Path folder;

    @Test
    void everyFieldIsRead() throws IOException {
        assertThat(CollectingSink.in(folder, GOOD).only())
                .isEqualTo(TestFiling.report("2025Q1")
                        .named("Верба", null)
                        .revision(1)
                        .closing("1195=1.5")
                        .opening("")
                        .with(it -> it.facts().put("x", 2.0))
                        .sent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "balance"   | "balanse"        | no field "balanse"
            "current"   | "now"            | balance has "now"
            "quarter":1 | "quarter":1.5    | quarter is "1.5"
            "quarter":1,| ''               | quarter is missing
            1.5         | "1,500"          | balance.current "1195" is "1,500"
            1.5         | [1]              | not a single value
            "1695":null | "1195":2         | Duplicate field '1195'
            2025-04-10T | 04/10/2025T      | filed_at is
            {"x":2}}    | {"x":2}          | not JSON at column
            {"x":2}}    | {"x":2}}{}       | not JSON at column
            """)
    void aBadLineIsNamedAndTheRestGoOn(String good, String bad, String words) throws IOException {
        CollectingSink found = CollectingSink.in(folder, GOOD + "\r\n\r\n" + GOOD.replace(good, bad) + "\r" + GOOD);
        assertThat(found.refusals()).singleElement().asString().contains("input line 3: ", words);
        assertThat(found.filings()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "balance"    | "Balance"
        "quarter":1  | "QUARTER":"Q1"
        1.5          | "1,5"
        "1695":null  | "1695":"-"
        "x":2        | "x":2,
        +03:00       | +0300
        "2025-04-10T03:00:00+03:00" | 1744243200000
        "2025-04-10T03:00:00+03:00" | "10 Apr 2025"
        "99000011"   | 9.9000011E7
        """)
    void otherSpellingsReadAlike(String usual, String other) throws IOException {
        RawFiling clean = CollectingSink.in(folder, GOOD).only();
        assertThat(CollectingSink.in(folder, "```json\n// exported\n" + GOOD.replace(usual, other) + "\n```\n")
                        .only())
                .isEqualTo(clean);
    }

    @Test
    void anEndlessLineIsSkipped() throws IOException {
        CollectingSink found = CollectingSink.in(folder, "{" + " ".repeat(3 << 20) + "\n" + GOOD);
        assertThat(found.refusals()).singleElement().asString().contains("line 1", "longer than");
        assertThat(found.filings()).hasSize(1);
    }
}
