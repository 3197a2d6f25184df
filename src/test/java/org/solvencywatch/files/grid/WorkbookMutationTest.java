package org.solvencywatch.files.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.testing.CollectingSink;

/** Whatever is done to an .xls or ODS file, it gives filings or a refusal that names it in both languages. */
@Timeout(600)
class WorkbookMutationTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 300);
    private static final byte[] EDGES = {0, 1, 2, '0', '9', '-', 0x7f, -128, -2, -1};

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
        Random random = new Random(original.length);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            CollectingSink found = CollectingSink.in(folder, packer.pack(mutated(original, random)));
            assertThat(found.filings().size()
                            + found.refusals().size()
                            + found.remarks().size())
                    .as("round %d", round)
                    .isPositive();
            assertThat(found.refusals())
                    .allMatch(error ->
                            error.startsWith(folder.resolve("input").toString()) && !error.contains("reading stopped"));
            refused += Math.min(1, found.refusals().size());
        }
        assertThat(refused).isGreaterThan(ROUNDS / 20);
    }

    /** Bytes are changed in place, since a shift would break a binary file at its first offset. */
    private static byte[] mutated(byte[] original, Random random) {
        byte[] bytes = original.clone();
        for (int hits = random.nextInt(5); hits >= 0; hits--) {
            int at = random.nextInt(bytes.length - 4);
            switch (random.nextInt(3)) {
                case 0 -> bytes[at] = (byte) random.nextInt();
                case 1 -> bytes[at] = EDGES[random.nextInt(EDGES.length)];
                default -> System.arraycopy(original, random.nextInt(bytes.length - 4), bytes, at, 4);
            }
        }
        return random.nextInt(15) == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes;
    }
}
