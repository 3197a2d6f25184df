package org.solvencywatch.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.files.json.JsonLinesReaderTest;
import org.solvencywatch.files.xml.XmlFilingReaderTest;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.PackedFiles;

class FilingFileWalkerTest {
    private static final List<String> SAMPLES = List.of(
            XmlFilingReaderTest.xml("001", "B1165=5"),
            JsonLinesReaderTest.GOOD,
            "ЄДРПОУ,рік,назва,1195\n1,2024,Верба,5\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1251,false"
    })
    void everyFormatReadsAlikeInEveryEncodingAndGzipped(String encoding, boolean marked) throws IOException {
        for (String sample : SAMPLES) {
            RawFiling clean = CollectingSink.in(folder, sample).only();
            byte[] resaved = ((marked ? "\uFEFF" : "") + sample).getBytes(encoding);
            assertThat(CollectingSink.in(folder, resaved).only()).isEqualTo(clean);
            assertThat(CollectingSink.in(folder, PackedFiles.gzip(resaved)).only())
                    .isEqualTo(clean);
        }
    }

    @Test
    void aFolderIsReadInTheOrderOfItsNamesPastBadFiles() throws IOException {
        Files.createDirectory(folder.resolve("b"));
        Files.writeString(folder.resolve("c.xml"), "edrpou,year,1195\n3,2024,5\n");
        Files.writeString(folder.resolve("b/x"), "edrpou,year,1195\n2,2024,5\n");
        Files.writeString(folder.resolve("a.csv"), "");
        Files.writeString(folder.resolve("d.xlsx"), "PK\3\4");
        Files.writeString(folder.resolve(".DS_Store"), "x");
        Files.createSymbolicLink(folder.resolve("b/loop"), folder);
        CollectingSink found = CollectingSink.in(folder, folder.resolve("missing"));
        assertThat(found.filings()).extracting(RawFiling::companyId).containsExactly("00000002", "00000003");
        assertThat(String.join("\n", found.refusals()))
                .hasLineCount(3)
                .contains(
                        "missing: no such file",
                        "a.csv: the file is empty",
                        "d.xlsx: cannot be unpacked: the zip is cut short");
        assertThat(found.remarks()).singleElement().asString().contains(".DS_Store");
    }

    @Test
    void aGzipThatIsCutShortIsReported() throws IOException {
        String rows =
                IntStream.range(0, 20_000).mapToObj(i -> i + ",2024,123456\n").collect(joining());
        byte[] whole = PackedFiles.gzip(("edrpou,year,1195\n" + rows).getBytes(UTF_8));
        CollectingSink found = CollectingSink.in(folder, Arrays.copyOf(whole, whole.length * 3 / 4));
        assertThat(found.refusals()).singleElement().asString().contains("nothing after line");
        assertThat(found.filings())
                .isNotEmpty()
                .allMatch(row -> row.statements().get(Form.BALANCE).current().get("1195") == 123456);
    }

    @Test
    void theFirstCyrillicLetterTellsTheEncodingHoweverLateItComes() throws IOException {
        String table = "edrpou,year,1195,company_name\n" + "1,2024,5,a\n".repeat(8000) + "2,2024,5,Верба\n";
        for (String encoding : List.of("UTF-8", "windows-1251")) {
            assertThat(CollectingSink.in(folder, table.getBytes(encoding)).filings())
                    .hasSize(8001)
                    .last()
                    .extracting(RawFiling::companyName)
                    .isEqualTo("Верба");
        }
    }

    @ParameterizedTest
    @CsvSource({"IBM866,Квартал", "KOI8-U,Квартал", "windows-1252,Café", "GBK,悔减臭癸", "EUC-KR,떵묫 닫듣"})
    void anotherCodePageIsRefusedAndNotGarbled(String encoding, String word) throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, ("edrpou,year," + word + ",1195\n1,2024,1,5\n").getBytes(encoding));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains("save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae10000,.xls",
        "255044462d312e34,PDF",
        "526172211a0700,RAR",
        "377abcaf271c00,7z",
        "9f81c283e485a6871f1e,not text",
        "3c68746d6c2f3e,XLSX or CSV"
    })
    void whatIsNotReadIsRefusedByName(String hex, String name) throws IOException {
        assertThat(CollectingSink.in(folder, HexFormat.of().parseHex(hex)).refusals())
                .singleElement()
                .asString()
                .contains(name);
    }

    @Test
    void aNameThatQuotesADocumentStaysAName() throws IOException {
        String document = "<DECLAR><DECLARHEAD></DECLARHEAD></DECLAR>";
        assertThat(CollectingSink.in(folder, "edrpou,year,1195,назва\n1,2024,5," + document)
                        .only()
                        .companyName())
                .isEqualTo(document);
    }
}
