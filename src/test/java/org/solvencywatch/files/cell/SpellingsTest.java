package org.solvencywatch.files.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.testing.Wording;

class SpellingsTest {
    private static final Text IT = Text.of("it", "клітинка");
    /** The first cell is read, in a file that has the others too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 234,5          |       | 1234.5
            1,234.5          |       | 1234.5
            1.234,5          |       | 1234.5
            1'234.5          |       | 1234.5
            1,234,567        |       | 1234567
            (150)            |       | -150
            ( 1 500,5 )      |       | -1500.5
            −150             |       | -150
            150-             |       | -150
            1,5E+03          |       | 1500
            0,123            |       | 0.123
            1234,567         |       | 1234.567
            1.234            |       | 1.234
            1,234;12.5       |       | 1234
            1,234;12,5       |       | 1.234
            1.234;1.234,5    |       | 1234
            1,234            | POINT | 1234
            1,234            | COMMA | 1.234
            1.234            | COMMA | 1234
            1,234            |       | ambiguous: 1234 with --decimal point, 1.234 with --decimal comma
            1,234;1,5;2.5;3.5 |      | ambiguous
            1.234;12,5       |       | ambiguous
            1,5;2.5;3.5      |       | other numbers have a decimal point
            1.5;2,5;3,5      |       | other numbers have a decimal comma
            1.5              | COMMA | --decimal is comma
            1 23             |       | not a number
            1,23,456         |       | not a number
            150¹             |       | not a number
            --5              |       | not a number
            5 грн            |       | not a number
            """)
    void amounts(String cells, DecimalMark given, String expected) {
        FileNotation notation = new FileNotation(given, OptionNaming.FLAGS);
        List<String> all = List.of(cells.split(";", -1));
        all.forEach(notation::seeAmount);
        assertReads(() -> notation.amount(IT, all.get(0)).stripTrailingZeros().toPlainString(), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025Q3 | 2025Q3
            2025-q3 | 2025Q3
            Q3 2025 | 2025Q3
            3Q2025 | 2025Q3
            3 кв. 2025 | 2025Q3
            ІІІ квартал 2025 року | 2025Q3
            3-й квартал 2025р. | 2025Q3
            9 місяців 2025 | 2025Q3
            за 9 міс. 2025 р. | 2025Q3
            9M2025 | 2025Q3
            січень-вересень 2025 | 2025Q3
            30.09.2025 | 2025Q3
            30.09.25 | 2025Q3
            2025-09-30 00:00:00 | 2025Q3
            9/30/2025 | 2025Q3
            30 вересня 2025 р. | 2025Q3
            Sep 30, 2025 | 2025Q3
            45930 | 2025Q3
            2025-09 | 2025Q3
            на 01.10.2025 | 2025Q3
            01.01.2025 - 30.09.2025 | 2025Q3
            півріччя 2025 | 2025Q2
            H1 2025 | 2025Q2
            2025 | 2025Q4
            Рік 2025 | 2025Q4
            FY2025 | 2025Q4
            2025-3 | not a period
            2025Q5 | not a period
            01.10.2025 | not a period
            31.08.2025 | not a period
            8 місяців 2025 | not a period
            2 півріччя 2025 | not a period
            01.07.2025 - 30.09.2025 | not a period
            Q3 | not a period
            """)
    void periods(String cell, String expected) {
        assertReads(() -> PeriodParser.whole(IT, cell).toString(), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Баланс (Звіт про фінансовий стан) на "30" вересня 20 25 р. | [2025Q3]
            Баланс станом на 01.01.2026                                | [2025Q4]
            Баланс, 30.09.2025                                         | [2025Q3]
            Звіт про фінансові результати за Рік 2025 р.               | [2025Q4]
            за 2025 рік                                                | [2025Q4]
            за I квартал 2025 року                                     | [2025Q1]
            за період з 01.01.2025 по 30.06.2025                       | [2025Q2]
            Income statement for the year ended 31 December 2025       | [2025Q4]
            Balance sheet as at 30 June 2025                           | [2025Q2]
            за 8 місяців 2025 року                                     | []
            за II півріччя 2025 року                                   | []
            за вересень 2025 року                                      | []
            Баланс на 31.08.2025                                       | []
            Баланс, наказ від 31.03.2013                               | []
            Дата (рік, місяць, число) 2026 01 01                       | []
            Exported 2025-03-31                                        | []
            """)
    void periodsInTitles(String line, String expected) {
        assertThat(PeriodParser.mentionedIn(line)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Одиниця виміру: тис. грн. без десяткового знака (окрім розділу IV, який наводиться в гривнях з копійками) | [thousands]
            у тисячах гривень        | [thousands]
            тис.грн                  | [thousands]
            UAH thousand             | [thousands]
            in thousands of hryvnias | [thousands]
            UAH'000                  | [thousands]
            Одиниця виміру: грн      | [hryvnias]
            Суми у гривнях           | [hryvnias]
            Баланс на 31.12.2025 грн | [hryvnias]
            за 2025 грн.             | [hryvnias]
            Amounts in UAH           | [hryvnias]
            млн грн                  | [millions]
            Статутний капітал 500 грн | []
            Позика 20 млн грн        | []
            Валюта: UAH              | []
            Гривнянський завод       | []
            """)
    void unitsInTitles(String line, String expected) {
        assertThat(UnitParser.mentionedIn(line)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            05042025                   | 2025-04-05T00:00:00Z
            5042025                    | 2025-04-05T00:00:00Z
            20250405                   | 2025-04-05T00:00:00Z
            5.4.2025 9:30              | 2025-04-05T09:30:00Z
            2025/04/05                 | 2025-04-05T00:00:00Z
            5-Apr-25                   | 2025-04-05T00:00:00Z
            45752.5                    | 2025-04-05T12:00:00Z
            2025-04-05T03:00:00.5+0300 | 2025-04-05T00:00:00.500Z
            05/04/2025;13/04/2025      | 2025-04-05T00:00:00Z
            4/5/2025 1:00 PM;4/13/2025 | 2025-04-05T13:00:00Z
            05/04/2025                 | ambiguous
            05/04/2025;13/04/2025;4/13/2025 | ambiguous
            31.04.2025                 | not a day
            """)
    void dates(String cells, String expected) {
        FileNotation notation = new FileNotation(null, OptionNaming.FLAGS);
        List<String> all = List.of(cells.split(";", -1));
        all.forEach(notation::seeDate);
        assertReads(
                () -> DateParser.moment(IT, all.get(0), notation.dateOrder()).toString(), expected);
    }

    private interface Attempt {
        String read() throws UnreadableException;
    }

    /** What is expected is a value where it starts like a number, and else part of the refusal. */
    private static void assertReads(Attempt attempt, String expected) {
        try {
            assertThat(attempt.read()).isEqualTo(expected);
        } catch (UnreadableException e) {
            assertThat(expected).as(e.getMessage()).doesNotMatch("-?[0-9].*");
            assertThat(e.getMessage()).contains(expected);
            Wording.assertUkrainian(e.text());
        }
    }
}
