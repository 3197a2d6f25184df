package org.solvencywatch.files.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.solvencywatch.files.MutationRun;
import org.solvencywatch.testing.CollectingSink;

/** Whatever is done to a PDF, its reader gives filings or a refusal, and ends. */
@Timeout(300)
class PdfMutationTest {
    @TempDir
    Path folder;

    private static byte[] report(FormStyle.Borders borders, FormStyle.Typeface typeface) throws IOException {
        return new MadeUpPdf(new FormStyle(borders, typeface, 8, 1, 0, 90, 9, false, true, false, true, "-", " "))
                .balanceTitle()
                .balanceTable(PdfFileReaderTest.BALANCE)
                .lines("Звіт про фінансові результати")
                .flowTable(PdfFileReaderTest.INCOME)
                .bytes();
    }

    @ParameterizedTest
    @CsvSource({"STROKED, EMBEDDED", "NONE, LEGACY"})
    void ofTheWholeFile(FormStyle.Borders borders, FormStyle.Typeface typeface) throws IOException {
        byte[] file = report(borders, typeface);
        assertThat(CollectingSink.in(folder, file).only().statements()).hasSize(2);
        assertThat(MutationRun.refusedShare(folder, 150, 18, random -> MutationRun.overwritten(file, random)))
                .isBetween(0.05, 0.99);
    }

    /** Moves pieces of text about, which leaves the file sound and puts the layout to the test. */
    @ParameterizedTest
    @EnumSource(names = {"FILLED", "NONE"})
    void ofWhereTextStands(FormStyle.Borders borders) throws IOException {
        byte[] file = report(borders, FormStyle.Typeface.LEGACY);
        List<MatchResult> places = Pattern.compile("[0-9.]+ [0-9.]+(?= Td)")
                .matcher(new String(file, StandardCharsets.ISO_8859_1))
                .results()
                .toList();
        double refused = MutationRun.refusedShare(folder, 150, 18, random -> {
            byte[] bytes = file.clone();
            for (int moved = random.nextInt(12); moved >= 0; moved--) {
                MatchResult place = places.get(random.nextInt(places.size()));
                int at = place.start() + random.nextInt(place.end() - place.start());
                bytes[at] = bytes[at] >= '0' ? (byte) ('0' + random.nextInt(10)) : bytes[at];
            }
            return bytes;
        });
        assertThat(refused).isBetween(0.05, 0.99);
    }
}
