package org.solvencywatch.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.SOUND;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.files.pdf.MadeUpPdf;
import org.solvencywatch.files.pdf.OversizedPdfs;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.JarProcess;
import org.solvencywatch.testing.PackedFiles;
import org.solvencywatch.testing.TestFiling;

/** {@code ingest} as a process with a small heap, against a real broker. */
class InputIT {
    @TempDir
    static Path folder;

    private static Map<String, String> settings;
    private static JarProcess service;

    @BeforeAll
    static void start() throws IOException {
        settings = JarProcess.settings();
        service = new JarProcess(folder, settings, "run");
        service.awaitReady();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    /** To a topic of its own, which the service does not work through. */
    private static CommandResult ingest(Path file) throws Exception {
        Map<String, String> small = new HashMap<>(settings);
        small.put("JAVA_TOOL_OPTIONS", "-Xmx256m -Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        try (JarProcess ingest = new JarProcess(folder, small, "ingest", "--topic-prefix=bulk", file.toString())) {
            return new CommandResult(ingest.exitCode(), ingest.out(), ingest.err());
        }
    }

    private static String xml(int company, int state, String date, String lines) {
        return "<DECLAR><DECLARHEAD><TIN>" + company + "</TIN><C_DOC>J09</C_DOC><C_DOC_SUB>011</C_DOC_SUB><C_DOC_STAN>"
                + state
                + "</C_DOC_STAN><PERIOD_MONTH>12</PERIOD_MONTH><PERIOD_YEAR>2024</PERIOD_YEAR><D_FILL>" + date
                + "</D_FILL></DECLARHEAD><DECLARBODY>" + lines + "<R2350G3>-5</R2350G3></DECLARBODY></DECLAR>";
    }

    private static String tags(String balance) {
        return balance.replaceAll("(\\d+)=(\\S+)", "<R$1G4>$2</R$1G4>");
    }

    @Test
    void theSameFilesAgainChangeNothing() throws Exception {
        String sound = tags(SOUND);
        String failing = tags(TestFiling.UNCOVERED);
        Path histories = Files.write(
                folder.resolve("corrected.zip"),
                PackedFiles.zip(
                        "original",
                        xml(1, 1, "01022025", failing),
                        "numbered",
                        xml(1, 3, "01022025", sound),
                        "first",
                        xml(2, 1, "01022025", sound),
                        "dated",
                        xml(2, 1, "02022025", failing),
                        "table",
                        "edrpou;рік;revision;1195;1695;2355\n3;2024;0;80;100;5\n3;2024;1;300;100;5\n"));
        service.ingestAndMatchOffline(histories);
        List<JsonNode> alerts = service.tail("alerts");
        List<JsonNode> assessments = service.tail("assessments");
        assertThat(alerts).hasSize(5);

        assertThat(service.command("ingest", histories).err()).contains("6 filings published");

        service.eventually(() -> assertThat(service.metric("solvency_filings_total.*(?i:repeated|superseded)"))
                .isEqualTo(6));
        assertThat(service.tail("alerts")).isEqualTo(alerts);
        assertThat(service.tail("assessments")).isEqualTo(assessments);
    }

    @Test
    void aHundredThousandDocumentsInAZipInAZip() throws Exception {
        Path file = folder.resolve("dump.zip");
        String lines = tags(SOUND);
        try (ZipOutputStream outer = new ZipOutputStream(Files.newOutputStream(file))) {
            outer.putNextEntry(new ZipEntry("Форма 1.zip"));
            try (ZipOutputStream inner = new ZipOutputStream(new BufferedOutputStream(outer))) {
                for (int company = 1; company <= 100_000; company++) {
                    inner.putNextEntry(new ZipEntry("звіти/" + company + "_2024.XML_2025-06-05 16:47:46.xml"));
                    inner.write(xml(company, 1, "01022025", lines).getBytes(UTF_8));
                }
            }
        }
        assertThat(ingest(file).err()).contains("Reading 100%", "100,000 filings published");
    }

    @ParameterizedTest
    @CsvSource({
        "edrpou;year;1195;1695,'%d;2024;1 234,5;%d',1,'1,000,000'",
        "edrpou;year;line;current,'%d;2024;%d;1,5',10,'100,000'"
    })
    void aMillionRows(String headings, String row, int rowsOfAFiling, String filings) throws Exception {
        Path file = folder.resolve("rows.csv");
        int companies = 1_000_000 / rowsOfAFiling;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(headings + "\n");
            // Line by line, which holds every filing of the long layout until the last tenth of the file.
            for (int at = 0; at < 1_000_000; at++) {
                out.write(String.format(Locale.ROOT, row, 1 + at % companies, 1100 + at / companies) + "\n");
            }
        }
        assertThat(ingest(file).err()).contains("Reading 100%", filings + " filings published", "0 refused");
    }

    @Test
    void bombsAreRefusedAndTheRestIsRead() throws Exception {
        Path bombs = Files.createDirectory(folder.resolve("bombs"));
        byte[] blank = "\n".repeat(100 << 20).getBytes(UTF_8);
        Files.write(bombs.resolve("flat"), PackedFiles.zip("bomb", blank, "good", xml(1, 1, "01022025", tags(SOUND))));
        Files.write(bombs.resolve("gzip"), PackedFiles.gzip(blank));
        byte[] nested = PackedFiles.zip("a", new byte[30 << 20]);
        for (int depth = 0; depth < 3; depth++) {
            byte[] inner = nested;
            nested = PackedFiles.zip(IntStream.range(0, 32)
                    .mapToObj(at -> at % 2 == 0 ? "m" + at : inner)
                    .toArray());
        }
        Files.write(bombs.resolve("nested"), nested);
        Files.write(bombs.resolve("workbook"), PackedFiles.zip("xl/workbook.xml", blank));
        Files.writeString(
                bombs.resolve("entities"),
                "<?xml version='1.0'?><!DOCTYPE DECLAR [<!ENTITY e0 'ha'>"
                        + IntStream.range(0, 12)
                                .mapToObj(at -> "<!ENTITY e" + (at + 1) + " '" + ("&e" + at + ";").repeat(10) + "'>")
                                .collect(joining())
                        + "]>" + xml(1, 1, "01022025", "<HNAME>&e12;</HNAME>"));

        CommandResult result = ingest(bombs);

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err())
                .contains(
                        "1 filing published",
                        "entities and DTDs are never resolved",
                        "nested: refused: the file unpacks to more than");
        for (String bomb : List.of("flat!bomb", "gzip", "workbook")) {
            assertThat(result.err()).contains(bomb + ": refused: it unpacks to over 250 times");
        }
    }

    @Test
    void oversizedPdfsAreRefusedAndTheRestIsRead() throws Exception {
        Path files = Files.createDirectory(folder.resolve("pdfs"));
        List<Map.Entry<String, byte[]>> oversized =
                List.copyOf(OversizedPdfs.all().entrySet());
        for (int at = 0; at < oversized.size(); at++) {
            Files.write(files.resolve(at + ".pdf"), oversized.get(at).getValue());
        }
        Files.write(files.resolve("good.pdf"), MadeUpPdf.balance("а;1165;1;2\nб;1300;1;2\nв;1400;1;2\nг;1900;1;2"));

        CommandResult result = ingest(files);

        assertThat(result.err()).contains("1 filing published");
        for (int at = 0; at < oversized.size(); at++) {
            assertThat(result.err())
                    .containsPattern(at + ".pdf: refused: the PDF has more than .*"
                            + oversized.get(at).getKey());
        }
    }

    @Test
    void theApiTakesWhatTheFlagsGive() throws Exception {
        String table = "Код рядка;На кінець\n1195;1,234";
        assertThat(service.post("/api/v1/filings?company=9&period=2025Q1", table)
                        .body())
                .contains("ambiguous");
        assertThat(service.post("/api/v1/filings?unit=pounds", table).statusCode())
                .isEqualTo(400);
        assertThat(service.post("/api/v1/filings?company=9&period=2025Q1&unit=hryvnias&decimal=point", table)
                        .statusCode())
                .isEqualTo(202);
        service.eventually(
                () -> assertThat(service.tail("assessments").toString()).contains("\"1195\":1.234"));
    }
}
