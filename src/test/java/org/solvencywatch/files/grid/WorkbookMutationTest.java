package org.solvencywatch.files.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.files.MutationRun;

/** Whatever is done to an .xls or ODS file, it gives filings or a refusal that names it in both languages. */
@Timeout(600)
class WorkbookMutationTest {
    @TempDir
    Path folder;

    @Test
    void ofAnXlsFile() throws IOException {
        byte[] file = XlsFiles.workbook(book -> XlsFiles.fill(book.createSheet(), XlsWorkbookTest.TABLE));
        mutate(file, bytes -> bytes);
    }

    @Test
    void ofXlsRecords() throws IOException {
        mutate(XlsWorkbookTest.sloppy(), bytes -> XlsFiles.container("Workbook", bytes));
    }

    /** Damage to a zip seldom gets past its sums, so the part is damaged before it is packed. */
    @Test
    void ofOdsContent() throws IOException {
        mutate(OdsWorkbookTest.CONTENT.getBytes(UTF_8), OdsWorkbookTest::ods);
    }

    private interface Packer {
        byte[] pack(byte[] content) throws IOException;
    }

    private void mutate(byte[] original, Packer packer) throws IOException {
        assertThat(MutationRun.refusedShare(
                        folder, 300, original.length, random -> packer.pack(MutationRun.overwritten(original, random))))
                .isGreaterThan(0.05);
    }
}
