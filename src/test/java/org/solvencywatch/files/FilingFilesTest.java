package org.solvencywatch.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Submission;

class FilingFilesTest {
    private static final List<String> SAMPLES =
            List.of(XmlReportTest.xml("001", "B1165=5"), JsonLinesTest.GOOD, "ЄДРПОУ,рік,назва,1195\n1,2024,Верба,5\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1251,false"
    })
    void everyFormatReadsAlikeInEveryEncodingAndGzipped(String encoding, boolean marked) throws IOException {
        for (String sample : SAMPLES) {
            Submission clean = Found.in(folder, sample).only();
            byte[] resaved = ((marked ? "\uFEFF" : "") + sample).getBytes(encoding);
            assertThat(Found.in(folder, resaved).only()).isEqualTo(clean);
            assertThat(Found.in(folder, gzip(resaved)).only()).isEqualTo(clean);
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
        Found found = Found.in(folder, folder.resolve("missing"));
        assertThat(found.filings()).extracting(Submission::companyId).containsExactly("2", "3");
        assertThat(String.join("\n", found.refusals()))
                .hasLineCount(3)
                .contains("missing: no such file", "a.csv: the file is empty", "d.xlsx: it is a zip");
        assertThat(found.remarks()).singleElement().asString().contains(".DS_Store");
    }

    @Test
    void aGzipThatIsCutShortIsReported() throws IOException {
        String rows =
                IntStream.range(0, 20_000).mapToObj(i -> i + ",2024,123456\n").collect(joining());
        byte[] whole = gzip(("edrpou,year,1195\n" + rows).getBytes(UTF_8));
        Found found = Found.in(folder, Arrays.copyOf(whole, whole.length * 3 / 4));
        assertThat(found.refusals()).singleElement().asString().contains("nothing after line");
        assertThat(found.filings())
                .isNotEmpty()
                .allMatch(row -> row.statements().get(Form.BALANCE).current().get("1195") == 123456);
    }

    @Test
    void damagedFilesGiveFilingsOrRefusalsAndNothingElse() throws IOException {
        Random random = new Random(2);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            byte[] bytes = SAMPLES.get(i % 3).getBytes(UTF_8);
            for (int hits = random.nextInt(3); hits >= 0; hits--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
            }
            Found found = Found.in(folder, bytes);
            assertThat(found.refusals()).allMatch(refusal -> refusal.contains("input"));
            refused += found.refusals().size();
        }
        assertThat(refused).isGreaterThan(500);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
