package org.solvencywatch.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    @Test
    void theQuickWaysAgreeWithDecimalArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            // Every other one is on a half, where binary error would show.
            double value = i % 2 == 0
                    ? (random.nextInt(2_000_000) - 1_000_000) / 2000.0
                    : random.nextGaussian() * Math.pow(10, random.nextInt(22) - 6);
            int decimals = random.nextInt(6);
            long hryvnias = Math.round(value) * (i % 3 == 0 ? 10 : 1);

            assertThat(plain(NumberText.rounded(value, decimals, List.of())))
                    .isEqualTo(BigDecimal.valueOf(value)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString());
            assertThat(plain(NumberText.thousands(hryvnias)))
                    .isEqualTo(
                            BigDecimal.valueOf(hryvnias, 3).stripTrailingZeros().toPlainString());
        }
    }

    private static String plain(Text number) {
        return number.in(Language.EN).replace(",", "");
    }
}
