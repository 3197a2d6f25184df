package org.solvencywatch.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

class TextTableTest {
    private static List<String> column(Language language, Text... cells) {
        TextTable table = new TextTable(">", language);
        List.of(cells).forEach(table::row);
        return table.print().lines().map(String::strip).toList();
    }

    @Test
    void amountsTakeTheDecimalsOfTheMostExact() {
        assertThat(column(Language.UK, NumberText.thousands(12_000), NumberText.NO_VALUE, NumberText.thousands(-3_250)))
                .containsExactly("12,00", "н/д", "-3,25");
    }

    @Test
    void aRoundedNumberGainsItsOwnDigitsAndNotZeros() {
        Text days = NumberText.rounded(45.2137, 1, List.of());

        assertThat(column(Language.EN, days, NumberText.approximate(days), NumberText.rounded(0.5, 3, List.of())))
                .containsExactly("45.214", "~45.214", "0.500");
    }

    @Test
    void digitsThatKeepOneNumberApartFromItsNormDoNotWidenTheRest() {
        assertThat(column(
                        Language.EN,
                        NumberText.rounded(1.49999, 3, List.of(1.5)),
                        NumberText.rounded(2, 3, List.of(1.5))))
                .containsExactly("1.49999", "2.000");
    }

    @Test
    void eachColumnHasItsOwnDecimals() {
        TextTable table = new TextTable(">>", Language.EN)
                .row(NumberText.of(1.5), NumberText.of(7))
                .row(NumberText.of(2), NumberText.of(8));

        assertThat(table.print()).isEqualTo("  1.5  7\n  2.0  8\n");
    }
}
