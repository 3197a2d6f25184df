package org.solvencywatch.files.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.xml.XmlFilingReaderTest;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.PackedFiles;

class ArchiveTest {
    private static final String GOOD = XmlFilingReaderTest.xml("001", "B1165=5");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM866", "windows-1251"})
    void aBadMemberIsNamedAndTheRestGoOn(String names) throws IOException {
        byte[] inner = PackedFiles.zipAs(
                Charset.forName(names), ZipEntry.DEFLATED, "Баланс.xml", GOOD.replace(">5<", ">x<"), "b", GOOD);
        CollectingSink found = CollectingSink.in(
                folder,
                PackedFiles.zip(
                        "папка/",
                        "",
                        "папка/форми.zip",
                        inner,
                        "__MACOSX/._a",
                        "x",
                        "c",
                        XmlFilingReaderTest.xml("050", "")));
        assertThat(found.filings()).hasSize(1);
        assertThat(found.refusals()).singleElement().asString().contains("input!папка/форми.zip!Баланс.xml: tag B1165");
        assertThat(found.remarks()).hasSize(2);
    }

    @Test
    void aChangedDigitIsCaughtByTheSum() throws IOException {
        String zip = new String(
                PackedFiles.zipAs(UTF_8, ZipEntry.STORED, "a", GOOD, "b", GOOD), StandardCharsets.ISO_8859_1);
        CollectingSink found =
                CollectingSink.in(folder, zip.replaceFirst(">5<", ">6<").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(found.filings()).hasSize(1);
        assertThat(found.refusals()).singleElement().asString().contains("input!a", "damaged");
    }

    @Test
    void zip64IsRead() throws IOException {
        Path file = folder.resolve("big.zip");
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            zip.setUseZip64(Zip64Mode.Always);
            zip.putArchiveEntry(new ZipArchiveEntry("a"));
            zip.write(GOOD.getBytes(UTF_8));
            zip.closeArchiveEntry();
        }
        assertThat(CollectingSink.in(file).only().companyId()).isEqualTo("99000011");
    }

    @ParameterizedTest
    @ValueSource(ints = {ZipEntry.STORED, ZipEntry.DEFLATED})
    void largeMembersOfLargeInnerZipsAreStreamed(int method) throws IOException {
        String table =
                "edrpou;year;1195;note\n" + ("1;2024;1,234;" + "x".repeat(5000) + "\n").repeat(1000) + "2;2024;0,5;\n";
        Path file = Files.write(
                folder.resolve("in"),
                PackedFiles.zipAs(
                        UTF_8,
                        method,
                        "inner",
                        PackedFiles.zipAs(UTF_8, ZipEntry.STORED, "a", GOOD, "b", table, "c", GOOD)));
        CollectingSink found = CollectingSink.empty();
        List<Long> progress = new ArrayList<>();
        new FilingFileWalker(List.of(file), ReadOptions.NONE, found).read(progress::add);
        assertThat(found.refusals()).isEmpty();
        assertThat(found.filings()).hasSize(1003);
        assertThat(found.filings().get(1).statements().get(Form.BALANCE).current())
                .containsEntry("1195", 1.234);
        assertThat(progress)
                .endsWith(Files.size(file))
                .anyMatch(done -> Math.abs(done - file.toFile().length() / 2)
                        < file.toFile().length() / 10);
    }

    @Test
    void nestingHasALimit() throws IOException {
        byte[] zip = GOOD.getBytes(UTF_8);
        for (int depth = 0; depth < ReadLimits.NESTING; depth++) {
            zip = PackedFiles.zip("a", zip);
        }
        assertThat(CollectingSink.in(folder, zip).filings()).hasSize(1);
        CollectingSink found = CollectingSink.in(folder, PackedFiles.zip("deep", zip, "b", GOOD));
        assertThat(found.refusals()).singleElement().asString().contains("input!deep", "nested more than 5");
        assertThat(found.filings()).hasSize(1);
    }

    @Test
    void aCallerCanCapWhatIsUnpacked() throws IOException {
        CollectingSink found = CollectingSink.empty();
        FilingFileWalker.read(
                PlaceText.file("sent"),
                Files.write(folder.resolve("a"), PackedFiles.gzip((GOOD + "\n".repeat(2 << 20)).getBytes(UTF_8))),
                1 << 20,
                ReadOptions.NONE,
                found);
        assertThat(found.refusals()).singleElement().asString().contains("sent: the file unpacks to more than 1 MiB");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "windows-1251,''", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF"})
    void aDocumentIsFoundAmidAnyBytes(String encoding, String mark) throws IOException {
        RawFiling clean = CollectingSink.in(folder, GOOD).only();
        for (int seed = 0; seed < 150; seed++) {
            assertThat(CollectingSink.in(folder, PackedFiles.amidNoise((mark + GOOD).getBytes(encoding), seed))
                            .only())
                    .isEqualTo(clean);
        }
    }

    @Test
    void aSignatureThatIsKeptApartIsPassedOver() throws IOException {
        CollectingSink found = CollectingSink.in(
                folder,
                HexFormat.of()
                        .parseHex(
                                "3082010006092a864886f70d010702a0820100308201000201013100300b06092a864886f70d010701a0820400"));
        assertThat(found.refusals()).isEmpty();
        assertThat(found.remarks()).singleElement().asString().contains("a signature, with no document");
    }
}
