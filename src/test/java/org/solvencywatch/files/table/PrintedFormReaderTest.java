package org.solvencywatch.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.PackedFiles;

class PrintedFormReaderTest {
    private static final String TITLE = "Код за ЄДРПОУ;99000011\nБаланс на 30.09.2025\n";
    private static final String HEADINGS = "Актив;Код рядка;На початок звітного періоду;На кінець звітного періоду\n";
    private static final String FLOWS = "Стаття;Код рядка;За звітний період;За аналогічний період попереднього року\n";

    @TempDir
    Path folder;

    private static RawFiling filing(String items) {
        return report("2025Q3").stating(items).with(it -> it.filedAt(null)).sent();
    }

    @Test
    void theOfficialBlankWithItsMergedCells() throws IOException {
        String page = """
                ;;;;;Додаток 1 до Національного положення 1, наказ від 07.02.2013 № 73
                ;;;;;;;КОДИ
                ;;;Дата (рік, місяць, число);;2025;10;01
                Підприємство;ТОВ «Квартал 2020 грн»;;;за ЄДРПОУ;9;9;0;0;0;0;1;1
                Вид економічної діяльності;хліб;;;за КВЕД;10.71
                Одиниця виміру: тис. грн. (окрім розділу IV, який наводиться в гривнях)
                ;Баланс (Звіт про фінансовий стан)
                ;на;30 вересня;20;25;р.
                ;;Форма № 1;Код за ДКУД;1801001
                Актив;Код;Примітки;На початок;;;На кінець
                ;рядка;;звітного періоду;;;звітного періоду
                1;2;;3;;;4
                I. Необоротні активи
                знос;1012;7;(;20;);(;25.5;)
                Баланс;1300;;;100;;;120
                Пасив;Код рядка;;На початок звітного періоду;;;На кінець звітного періоду
                Нерозподілений прибуток;1420;;(;-;);(;30;)
                Керівник;;;Підпис
                """;
        CollectingSink found = CollectingSink.in(folder, PackedFiles.workbook(page));
        assertThat(found.only())
                .isEqualTo(report("2025Q3")
                        .stating("1012=25.5 1300=120 1420=-30 o1012=20 o1300=100")
                        .named("ТОВ «Квартал 2020 грн»", "10.71")
                        .with(it -> it.filedAt(null))
                        .sent());
        assertThat(found.remarks()).singleElement().asString().contains("Примітки");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Стаття;Код рядка;На кінець періоду;На початок року;Відхилення на кінець\nа;1195;2;1;1",
                "Item;Line code;Beginning of the year;End of the period\na;1195;1;2",
                "Стаття;Код;01.01.2025;30.09.2025\nа;1195;1;2",
                "Стаття;Рядок;На 30 вересня 2025 р.;На 31 грудня 2024 р.\nа;1195;2;1",
                "line;2025;2024\n1195;2;1",
                "Назва;Код рядка;Звітний період;Попередній період\nа;1195;2;1",
                "Стаття;Код рядка;На 1 січня;На звітну дату\nа;1195;1;2",
                "Стаття;Код рядка;На початок року, грн;На кінець періоду, грн\nа;1195;1000;2000"
            })
    void headingsSayWhichColumnIsWhich(String table) throws IOException {
        assertThat(CollectingSink.in(folder, TITLE + table).only()).isEqualTo(filing("1195=2 o1195=1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Стаття;Код рядка;Графа 3;Графа 4~а;1195;1;2                  | no heading says which column
            Стаття;Код рядка;На початок кварталу;На кінець~а;1195;1;2    | is not the comparative one
            Стаття;Код рядка;30.06.2025;30.09.2025~а;1195;1;2            | must be for 2024Q4
            Стаття;Код рядка;2023;2024;2025~а;1195;1;2;3                 | 3 periods
            Стаття;Код рядка;31.12.2023;31.12.2024~а;1195;1;2            | disagree on the period
            Стаття;Код рядка;2025Q1;2025Q2;2025Q3~а;2000;1;2;3           | may hold one quarter or the year so far
            #а;080;1;2~б;260;3;4                                         | before 2013
            #а;1165;1;2~б;11б5;3;4                                       | line 5: the line is "11б5"
            #а;1165;1;x2                                                 | line 1165 under "На кінець звітного періоду" is "x2"
            #а;1165;1;2~а;1165;1;3                                       | comes twice
            #а;1165;1;2~Баланс;1300;1;2                                  | lacks its liabilities page
            #а;1165;1;2~б;1195;1;2;5                                     | 5 cells under 4 headings
            """)
    void whatIsUnclearRefusesTheForm(String table, String words) throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, TITLE + table.replace("#", HEADINGS).replace('~', '\n'));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ЄДРПОУ: 99000011\nРік;2025\nКвартал;3",
                "ЄДРПОУ;Період\n99000011;2025Q3",
                "Баланс (ЄДРПОУ 99000011) за 9 місяців 2025 р., тис. грн",
                "TIN 99000011\nAs at September 30, 2025",
                "Ідентифікаційний код 99000011\nДата;30.09.2025",
                "ЄДРПОУ;99000011\nДата;31.12.2025\nЗвітний період: III квартал 2025"
            })
    void titlesInOtherWords(String title) throws IOException {
        assertThat(CollectingSink.in(folder, title + "\n" + HEADINGS + "а;1195;1;2")
                        .only())
                .isEqualTo(filing("1195=2 o1195=1"));
    }

    @Test
    void flagsStandInForTheTitle() throws IOException, UnreadableException {
        String table = HEADINGS + "а;1195;1000;2000";
        assertThat(CollectingSink.in(folder, table).refusals())
                .singleElement()
                .asString()
                .contains("give --company");
        assertThat(CollectingSink.in(
                                folder,
                                ReadOptions.of(
                                        new CompanyId("99000011"), "2025q3", "hryvnias", null, OptionNaming.FLAGS),
                                table)
                        .only())
                .isEqualTo(filing("1195=2 o1195=1"));
    }

    @Test
    void pagesOnSeveralSheetsAreOneFiling() throws IOException {
        CollectingSink found = CollectingSink.in(
                folder,
                PackedFiles.workbook(
                        TITLE + "у гривнях",
                        HEADINGS + "а;1300;1000;2000",
                        HEADINGS + "а;1900;1000;2000",
                        FLOWS + "а;2000;3000;-\nб;2610;0.5;-",
                        "Звіт про власний капітал\nСтаття;Код рядка;Капітал;Всього\nа;4000;1;1"));
        assertThat(found.only()).isEqualTo(filing("1300=2 1900=2 o1300=1 o1900=1 2000=3 2610=0.5"));
    }

    @Test
    void aPageOfAnotherSpanDoesNotTakeThePeriodOfTheOneBefore() throws IOException {
        CollectingSink found = CollectingSink.in(
                folder,
                TITLE + HEADINGS + "а;1195;-;2\nЗвіт про фінансові результати за 8 місяців 2025 р.\n" + FLOWS
                        + "а;2000;1;-");
        assertThat(found.filings()).containsExactly(filing("1195=2"));
        assertThat(found.refusals()).singleElement().asString().contains("за 8 місяців 2025");
    }

    @Test
    void aNewTitleStartsANewFiling() throws IOException {
        String next = "Дата (рік, місяць, число);2026;01;01\n"
                + TITLE.replace("99000011", "99000022").replace("30.09", "31.12");
        assertThat(CollectingSink.in(
                                folder,
                                TITLE + "у гривнях\n" + HEADINGS + "а;1195;-;2000\n" + next + HEADINGS + "а;1195;-;7")
                        .filings())
                .containsExactly(
                        filing("1195=2"),
                        report("2025Q4")
                                .company("99000022")
                                .closing("1195=7")
                                .with(it -> it.filedAt(null))
                                .sent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            а;2050;(5);~б;2300;(1);~в;2290;(2);  | 2050=5 2300=-1 2290=-2
            а;2285;(5);~б;2300;(1);~в;2350;(2);  | 2285=5 2300=1 2350=-2
            а;3100;(5);~б;3195;(1);~в;2130;-2;   | 3100=5 3195=-1 2130=-2
            """)
    void bracketsThatTheFormPrintsAreNoMinus(String rows, String items) throws IOException {
        assertThat(CollectingSink.in(folder, TITLE + FLOWS + rows.replace('~', '\n'))
                        .only())
                .isEqualTo(filing(items));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AКТИВ;Koд pядкa;Ha пoчaтoк;Нa кiнeць\nа;1195;1;2",
                "СТАТТЯ;КОД РЯДКА;НА ПОЧАТОК ПЕРІОДУ;НА КІНЕЦЬ ПЕРІОДУ\nа;1195;1;2",
                "Стаття;КодРядка;НаПочатокПеріоду;НаКінецьПеріоду\nа;1195;1;2",
                "Стаття;Код ряд- ка;На по- чаток періоду;На кі- нець періоду\nа;1195;1;2",
                "Код рядка;Стаття;Код рядка;На початок;На кінець\n1195;а;1195;1;2",
                ";;На початок;На кінець\nСтаття;Код;періоду;період\nа;1195;1;2",
                "Стаття;Код рядка;На початок;На кінець;На дату переходу 01.01.2024\nа;1195;1;2;7",
                "Стаття, грн;Код рядка;На початок;На кінець\nа;1195;1000;2000",
                "Стаття;Код рядка;На початок періоду (зі змінами);На кінець\nа;1195;1;2",
                "Стаття;Код рядка;тис. грн 31.12.24;Період, що закінчився 30.09.2025\nа;1195;1;2",
                "Стаття;Код рядка;На початок;На кінець;Код рядка\nа;1195;1;2;1195"
            })
    void headingsInOtherLettersOrWithASecondColumnOfCodes(String table) throws IOException {
        assertThat(CollectingSink.in(folder, TITLE + table).only()).isEqualTo(filing("1195=2 o1195=1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "КОДИ\n;;99000011\nБaлaнc на 30 вepecня 2025 p.",
                "ЄДРПОУ;99000011\nДата;4/1/2020\nСкладено на 31.12.2024\nБаланс\nна 30 вересня\n2025 р.",
                "ЄДРПОУ;99000011\nОкрема фінансова звітність. Є також консолідована звітність\nБаланс на 30.09.2025\nКод за ДКУД;1801007",
                "ЄДРПОУ;99000011\nБаланс на 30 вересня 2025 року та 31 грудня 2024 року\nЗатверджено 31 березня 2026 року",
                "ЄДРПОУ;99000011\nБаланс на 30 сентября 2025 г.",
                "ЄДРПОУ;99000011\nБаланс за 9-ть місяців 2025 року",
                "ЄДРПОУ;99000011\nБаланс на 31 вересня 2025 р.\nОдиниця виміру: тис.\nгрн (окрім розділу IV, показники якого в гривнях\nз копійками)",
                "ЄДРПОУ;99000011\nНеконсолідований баланс на 30.09.2025\nтис. грн (окрім розділу IV\nЗвіту, що подано в гривнях з копійками)"
            })
    void titlesAsCompaniesTypeThem(String title) throws IOException {
        assertThat(CollectingSink.in(folder, title + "\n" + HEADINGS + "а;1195;1;2")
                        .only())
                .isEqualTo(filing("1195=2 o1195=1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Підприємство ТОВ «Верба»;;99000012~Баланс на 30.09.2025 | give --company
            ЄДРПОУ;99000011~Баланс за 2025 рік~(І півріччя)         | disagree on the period
            ЄДРПОУ;99000011~Баланс за три місяці, що закінчилися 30 вересня 2025 | disagree on the period
            ЄДРПОУ;99000011~Баланс на 30.09.2025, млрд грн          | the unit is "млрд грн"
            ЄДРПОУ;99000011~Баланс на 30.09.2025 (у тис. дол. США)  | the unit is "тис. дол"
            """)
    void aTitleThatCannotBeTrustedRefusesTheForm(String title, String words) throws IOException {
        CollectingSink found = CollectingSink.in(folder, title.replace('~', '\n') + "\n" + HEADINGS + "а;1195;1;2");
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains(words);
    }

    @Test
    void threeDigitsAfterAMarkAreAGroupWhereTheTitleRulesOutDecimals() throws IOException {
        assertThat(CollectingSink.in(
                                folder, TITLE + "тис. грн без десяткового знака\n" + HEADINGS + "а;1195;1.200;6,954")
                        .only())
                .isEqualTo(filing("1195=6954 o1195=1200"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Консолідований баланс на 30.09.2025",
                "Баланс на 30.09.2025\nФорма № 1-к",
                "Баланс (консолідований) на 30.09.2025"
            })
    void aConsolidatedFormIsPassedOverWithAllItsPages(String name) throws IOException {
        CollectingSink found = CollectingSink.in(
                folder,
                "ЄДРПОУ;99000011\n" + name + "\n" + HEADINGS + "Баланс;1300;8;9\n" + HEADINGS + "Баланс;1900;8;9\n"
                        + TITLE + HEADINGS + "а;1195;1;2");
        assertThat(found.only()).isEqualTo(filing("1195=2 o1195=1"));
        assertThat(found.remarks()).singleElement().asString().contains("the form is consolidated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Інвестиції:;1030;;~за методом участі;;1;2~інші;1035;;  | 1030=2 o1030=1
            Інвестиції:;;1;2~за методом участі;1030;;~інші;1035;;  | 1030=2 o1030=1
            а;1010;1;2~у тому числі земля;;1;1~б;1015;;            | 1010=2 o1010=1
            """)
    void amountsARowAwayFromTheirCodeAreJoinedToIt(String rows, String items) throws IOException {
        String table = "а;1000;-;-~" + rows + "~б;1095;1;2~Баланс;1300;1;2~в;1400;1;2~г;1495;1;2~Баланс;1900;1;2";
        assertThat(CollectingSink.in(folder, TITLE + HEADINGS + table.replace('~', '\n'))
                        .only())
                .isEqualTo(
                        filing(items + " 1095=2 1300=2 1400=2 1495=2 1900=2 o1095=1 o1300=1 o1400=1 o1495=1 o1900=1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            а;1010;1;2~Інвестиції;;5;6~б;1095;6;8     | line 5: the row has an amount and no line code, and without it line 1095 is 8
            Інвестиції:;1030;;~інші;;5;6~б;1095;5;7   | the amounts of line 1030 stand on another row than its code
            """)
    void anAmountWithNoCodeIsNeitherDroppedNorGuessed(String rows, String words) throws IOException {
        CollectingSink found = CollectingSink.in(folder, TITLE + HEADINGS + rows.replace('~', '\n'));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains(words);
    }

    @Test
    void aUnitInTheFirstHeadingsHoldsForTheFormsOtherPages() throws IOException {
        String table = "У мільйонах гривень;Код рядка;На початок;На кінець\nа;1300;1;2\n" + HEADINGS + "б;1900;1;2";
        assertThat(CollectingSink.in(folder, TITLE + table).only())
                .isEqualTo(filing("1300=2000 1900=2000 o1300=1000 o1900=1000"));
    }

    @Test
    void theUnusedCashFlowFormOfATemplateDoesNotHideTheFilledOne() throws IOException {
        String filled = FLOWS + "а;3195;5;\nб;3400;5;\nв;3415;5;";
        assertThat(CollectingSink.in(folder, PackedFiles.workbook(TITLE + filled, filled.replace(";5;", ";0;")))
                        .only())
                .isEqualTo(filing("3195=5 3400=5 3415=5"));
    }

    @Test
    void theNotesAreNotReadWhereTheirCodesAreTheBalances() throws IOException {
        String notes =
                "\nПримітки до річної фінансової звітності\n" + HEADINGS + "а;010;1;2\n" + HEADINGS + "б;1195;7;8";
        assertThat(CollectingSink.in(folder, TITLE + HEADINGS + "а;1195;1;2" + notes)
                        .only())
                .isEqualTo(filing("1195=2 o1195=1"));
    }

    @Test
    void aGroupsBalanceTakesItsIncomeStatementWithIt() throws IOException {
        CollectingSink found = CollectingSink.in(folder, TITLE + HEADINGS + "а;1490;1;2\n" + FLOWS + "б;2000;1;2");
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains("line 1490 belongs to a consolidated form");
    }

    @Test
    void aColumnForEachYearIsAFilingForEach() throws IOException {
        String table = "ЄДРПОУ;99000011\nКод;Стаття;2024;2021;2022 р.;2023;Зміна\n1195;а;4;;2;3;1\n2000;б;40;;20;-;9";
        assertThat(CollectingSink.in(folder, table).filings())
                .containsExactlyInAnyOrder(
                        report("2022Q4")
                                .stating("1195=2 2000=20")
                                .with(it -> it.filedAt(null))
                                .sent(),
                        report("2023Q4")
                                .stating("1195=3")
                                .with(it -> it.filedAt(null))
                                .sent(),
                        report("2024Q4")
                                .stating("1195=4 2000=40")
                                .with(it -> it.filedAt(null))
                                .sent());
    }

    @Test
    void aTitleGivesTheQuarterWhereTheHeadingsGiveTheYears() throws IOException {
        assertThat(CollectingSink.in(folder, "ЄДРПОУ;99000011\nЗвіт за 9 місяців\nКод рядка;2025;2024\n2000;2;1")
                        .only())
                .isEqualTo(filing("2000=2 o2000=1"));
    }

    @Test
    void theIndirectCashFlowHasInflowsAndOutflows() throws IOException {
        String table =
                "Стаття;Код рядка;За звітний період;;За аналогічний період;\n;;надходження;видаток;надходження;видаток\nа;3195;9;2;-;(4)\nб;3505;3;X;1;X";
        assertThat(CollectingSink.in(folder, TITLE + table).only()).isEqualTo(filing("3195=7 3505=3 o3195=-4 o3505=1"));
    }
}
