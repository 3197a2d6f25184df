package org.solvencywatch.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvencywatch.files.grid.XlsxWorkbookTest;
import org.solvencywatch.files.json.JsonLinesReaderTest;
import org.solvencywatch.files.xml.XmlFilingReaderTest;
import org.solvencywatch.testing.PackedFiles;
import org.solvencywatch.testing.ResavedFiling;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.TestJson;

/** Whatever is done to a file, its reader gives filings or a refusal that names it in both languages, and ends. */
@Timeout(120)
class MutationTest {
    private static final List<String> PIECES = List.of(
            "\"",
            ";",
            ",",
            "\n",
            "\r",
            "\t",
            "-",
            "(",
            ")",
            "0",
            "9999999999",
            "e99",
            "<",
            ">",
            "&",
            "{",
            "[",
            "]",
            "\0",
            "Код рядка",
            "1195",
            " ",
            ":",
            "2025",
            "//",
            "\uFEFF");

    @TempDir
    Path folder;

    static Stream<String> readers() {
        return Stream.of(
                "statistics",
                "tax-utf16",
                "tax-signed",
                "tax-noise",
                "tax-zip-in-zip",
                "gzip",
                "lines",
                "array",
                "wide-commas-1251",
                "long-groups-quoted",
                "printed-commas-utf8",
                "printed-plain-xlsx");
    }

    @ParameterizedTest
    @MethodSource("readers")
    void ofAWholeFile(String way) throws IOException {
        Map<String, byte[]> ways = new ResavedFiling(report("2025Q4")
                        .closing(SOUND)
                        .opening(SOUND)
                        .income(TestFiling.LOSS)
                        .sent())
                .ways();
        ways.put(
                "statistics",
                XmlFilingReaderTest.xml("100", "A1165_4=5 B2000_3=1.5").getBytes(UTF_8));
        ways.put("lines", (JsonLinesReaderTest.GOOD + "\n").repeat(2).getBytes(UTF_8));
        ways.put(
                "array",
                TestJson.parse("[" + JsonLinesReaderTest.GOOD + "]")
                        .toPrettyString()
                        .getBytes(UTF_8));
        ways.put("gzip", PackedFiles.gzip(ways.get("long-plain-utf8")));
        assertThat(MutationRun.refusedShare(folder, 400, way.hashCode(), random -> mutated(ways.get(way), random)))
                .isGreaterThan(0.05);
    }

    /** Damage to a zip seldom gets past its sums, so the parts are damaged before they are packed. */
    @Test
    void ofTheWorkbooksParts() throws IOException {
        double refused = MutationRun.refusedShare(folder, 1200, 1, random -> {
            Object[] parts = XlsxWorkbookTest.parts();
            int at = 1 + 2 * Math.min(random.nextInt(7), 4);
            parts[at] = mutated(parts[at].toString().getBytes(UTF_8), random);
            return PackedFiles.zip(parts);
        });
        assertThat(refused).isGreaterThan(0.33);
    }

    private static byte[] mutated(byte[] file, Random random) {
        byte[] bytes = file;
        for (int hits = random.nextInt(3); hits >= 0 && bytes.length > 0; hits--) {
            int at = random.nextInt(bytes.length);
            int other = random.nextInt(bytes.length);
            byte[] put = switch (random.nextInt(4)) {
                case 0 -> new byte[] {(byte) random.nextInt()};
                case 1 -> PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8);
                case 2 -> Arrays.copyOfRange(bytes, other, Math.min(bytes.length, other + random.nextInt(40)));
                default -> new byte[0];
            };
            int dropped = switch (random.nextInt(8)) {
                case 0 -> 0;
                case 1 -> random.nextInt(4) == 0 ? bytes.length : random.nextInt(30);
                default -> Math.max(1, put.length);
            };
            int rest = Math.min(bytes.length, at + dropped);
            bytes = ByteBuffer.allocate(at + put.length + bytes.length - rest)
                    .put(bytes, 0, at)
                    .put(put)
                    .put(bytes, rest, bytes.length - rest)
                    .array();
        }
        return bytes;
    }
}
