package org.solvencywatch.web.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.TestFiling;

class UploadReceiptTest {
    @Test
    void theJsonIsInEnglishAndAPageCanHaveUkrainian(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("a"), "edrpou,year,1195\n1,2024,5\n2,2024,x\n");
        UploadReceipt receipt =
                new UploadReceipt(filing -> Optional.empty(), Clock.fixed(TestFiling.NOW, ZoneOffset.UTC));

        FilingFileWalker.read(PlaceText.file("a.csv"), table, Long.MAX_VALUE, ReadOptions.NONE, receipt);

        assertThat(receipt.toJson().at("/filings/0/place").asText()).isEqualTo("a.csv line 2");
        assertThat(receipt.toJson().at("/remarks/0/place").asText()).isEqualTo("a.csv line 3");
        assertThat(receipt.toJson().at("/remarks/0/message").asText()).isEqualTo("column 1195 is \"x\", not a number");
        assertThat(receipt.remarks())
                .map(remark ->
                        remark.place().in(Language.UK) + ": " + remark.message().in(Language.UK))
                .containsExactly("a.csv, рядок 3: стовпець \"1195\": вказано \"x\", а має бути число");
    }
}
