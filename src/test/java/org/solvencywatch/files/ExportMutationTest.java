package org.solvencywatch.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.files.xml.IssuerReportReaderTest;
import org.solvencywatch.testing.CollectingSink;

/** However an issuer's report or a vendor's export is damaged, it ends in filings or in words that name the file. */
@Timeout(120)
class ExportMutationTest {
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            "\n",
            "-",
            "0",
            "9999999999",
            "e99",
            "<",
            "/>",
            "&",
            "{",
            "}",
            "[",
            "]",
            ":",
            "null",
            "\0",
            "_",
            "K",
            "G5",
            "2025",
            "В");
    private static final Map<String, String> FILES =
            Map.of("issuer", IssuerReportReaderTest.GOOD, "nested", """
            {"status":"ok","data":[{"Year":2025,"PeriodType":6,"Balance":{"Tin":99000011,"FormCode":"S0100115",
            "PeriodMonth":6,"DocDate":"2025-07-20T09:00:00","R1195G3":2,"R1195G4":"1,5"},"Flows":null},
            {"code":99000011,"year":2024,"D1_1195_01":2,"D1_1195_02":3,"A3195_4":1,"A3195_5":2}]}""", "rows", """
            {"meta":{"edrpou":"99000011","year":2025,"month":6},"data":[{"form":"J0901107","rows":[
            {"code":"R1195G3","value":2},{"code":"R1195G4","value":1.5},{"code":"R2000G3","value":3}]}]}""", "wide", """
            Tin,FormCode,PeriodMonth,PeriodYear,DGet,A1195,B1195,A3195_3,A3195_4,A3195_5
            99000011,S0100115,6,2025,30.06.2025,2,1.5,,,
            99000011,S0103355,6,2025,30.06.2025,,,1,2,3""", "long", """
            ЄДРПОУ 99000011 за 2025 рік
            code,value,title
            R1195G4,1.5,Разом
            R3195G4,2,Рух
            R3195G5,3,Рух""");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"issuer", "nested", "rows", "wide", "long"})
    void ofAWholeFile(String kind) throws IOException {
        String file = FILES.get(kind);
        assertThat(CollectingSink.in(folder, file).refusals()).isEmpty();
        assertThat(MutationRun.refusedShare(
                        folder,
                        200,
                        kind.hashCode(),
                        random -> mutated(file, random).getBytes(UTF_8)))
                .isBetween(0.1, 0.99);
    }

    private static String mutated(String file, Random random) {
        StringBuilder text = new StringBuilder(file);
        for (int hits = random.nextInt(3); hits >= 0; hits--) {
            int at = random.nextInt(text.length());
            int other = random.nextInt(text.length());
            String put = switch (random.nextInt(4)) {
                case 0 -> String.valueOf((char) ('0' + random.nextInt(75)));
                case 1 -> PIECES.get(random.nextInt(PIECES.size()));
                case 2 -> text.substring(other, Math.min(text.length(), other + random.nextInt(30)));
                default -> "";
            };
            text.replace(at, at + (random.nextInt(8) == 0 ? random.nextInt(20) : random.nextInt(2)), put);
        }
        return text.toString();
    }
}
