package org.solvencywatch.files.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.CollectingSink;

class OptionNamingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            year;1195/2024;5                        |      |       | --company | Company's code | Код підприємства
            edrpou;1195/1;5                         |      |       | --period  | Period         | Період
            31.12.2024/edrpou;1195/1;5              |      |       | --period  | Period         | Період
            за 2024 рік/edrpou;1195/1;5             | 2023 |       | --period  | Period         | Період
            у тис. грн/edrpou;year;1195/1;2024;5    |      |       | --unit    | Unit           | Одиниця виміру
            edrpou;year;1195/1;2024;1.234           |      |       | --decimal | Decimal mark   | Десятковий знак
            edrpou;year;1195/1;2024;1,234           |      |       | --decimal | Decimal mark   | Десятковий знак
            edrpou;year;1195/1;2024;1,5             |      | POINT | --decimal | Decimal mark   | Десятковий знак
            """)
    void thePageNamesAFieldWhereTheCommandLineNamesAFlag(
            String rows, String period, DecimalMark mark, String flag, String english, String ukrainian)
            throws Exception {
        String table = rows.replace('/', '\n');
        CollectingSink flags =
                CollectingSink.in(folder, ReadOptions.of(null, period, "uah", mark, OptionNaming.FLAGS), table);
        CollectingSink fields =
                CollectingSink.in(folder, ReadOptions.of(null, period, "uah", mark, OptionNaming.FORM_FIELDS), table);

        assertThat(flags.refusals() + " " + flags.remarks()).contains(flag);
        assertThat(flags.ukrainian()).anyMatch(message -> message.contains(flag));
        assertThat(fields.refusals() + " " + fields.remarks())
                .contains("the field \"" + english + "\"")
                .doesNotContain(flag);
        assertThat(fields.ukrainian()).anyMatch(message -> message.contains("поле «" + ukrainian + "»"));
    }

    @Test
    void aWrongValueNamesItsField() {
        assertThatThrownBy(() -> ReadOptions.of(null, "2025Q5", null, null, OptionNaming.FLAGS))
                .hasMessageStartingWith("period is \"2025Q5\"");
        assertThatThrownBy(() -> ReadOptions.of(null, "2025Q5", null, null, OptionNaming.FORM_FIELDS))
                .isInstanceOfSatisfying(
                        UnreadableException.class,
                        error -> assertThat(error.text().in(Language.UK))
                                .startsWith("поле «Період»: вказано \"2025Q5\""));
    }
}
