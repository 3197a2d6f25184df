package org.solvencywatch.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilingValuesTest {
    @ParameterizedTest
    @CsvSource({"13066,00013066", "99000011,99000011", "123456789,123456789", "A-1,A-1", "ФОП_7,ФОП_7"})
    void onlyShortAllDigitIdsArePadded(String typed, String id) {
        assertThat(new CompanyId(typed).value()).isEqualTo(id);
    }

    // Worked out: 0000003: 21 mod 11 = 10, then 27 mod 11 = 5. 3000001: 7·3 + 6·1 = 27, mod 11 = 5.
    // 2000001: 2 + 7 = 9. 6000001: 6 + 7 = 13, mod 11 = 2.
    @ParameterizedTest
    @CsvSource({
        "00000035,false",
        "00000030,true",
        "30000015,false",
        "20000019,false",
        "60000012,false",
        "60000014,true",
        "123456789,false",
        "ABCDEFGH,false"
    })
    void checkDigit(String id, boolean fails) {
        assertThat(new CompanyId(id).failsCheckDigit()).isEqualTo(fails);
    }

    @Test
    void aCheckSumOfTenTwiceGivesZero() {
        // 9·1 + 2·6 = 21, and with the weights raised 9·3 + 2·8 = 43: both leave 10.
        assertThat(CompanyId.checkDigit("9000020")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            10.92                   | 10.92   | C
            10.92 Виробництво кормів| 10.92   | C
            46,90                   | 46.90   | G
            1.11                    | 01.11   | A
            '01.11                  | 01.11   | A
            70.31.                  | 70.31   | M
            51.90.0                 | 51.90.0 | H
            C 28.30                 | 28.30   | C
            43                      | 43      | F
            99.00                   | 99.00   | U
            04.10                   | 04.10   | UNKNOWN
            1396,6                  | 1396,6  | UNKNOWN
            0                       | 0       | UNKNOWN
            <font                   | <font   | UNKNOWN
            """)
    void kvedAsFilersTypeIt(String typed, String code, String section) {
        assertThat(Kved.parse(typed).code()).isEqualTo(code);
        assertThat(Kved.parse(typed).section()).isEqualTo(section);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1,100",
        "1.0005,1001",
        "-1.0005,-1001",
        "0.0004,0",
        "2241.2,2241200",
        "8.0025,8003",
        "9876543210123.5,9876543210123500"
    })
    void amountsAreRoundedAsWrittenToTheHryvnia(double thousands, long hryvnias) {
        assertThat(Hryvnias.ofThousands(thousands)).isEqualTo(hryvnias);
    }

    @Test
    void aPeriodEndsAtMidnightInKyiv() {
        Period period = Period.parse("2025Q3");
        assertThat(period.hasEndedBy(Instant.parse("2025-09-30T20:59:59Z"))).isFalse();
        assertThat(period.hasEndedBy(Instant.parse("2025-09-30T21:00:00Z"))).isTrue();
    }

    @Test
    void linesBehaveAsASortedMapWithNoZeros() {
        Random random = new Random(1);
        LineAmounts.Builder builder = new LineAmounts.Builder();
        Map<Integer, Long> expected = new TreeMap<>();
        for (int i = 0; i < 1000; i++) {
            int code = 1000 + random.nextInt(200);
            long amount = random.nextInt(4) - 1L;
            builder.put(code, amount);
            expected.put(code, amount);
        }
        expected.values().removeIf(amount -> amount == 0);
        LineAmounts lines = builder.build();
        assertThat(IntStream.range(0, lines.size())
                        .mapToObj(i -> Map.entry(lines.codeAt(i), lines.get(lines.codeAt(i)))))
                .containsExactlyElementsOf(expected.entrySet());
    }
}
