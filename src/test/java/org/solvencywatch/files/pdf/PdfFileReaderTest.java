package org.solvencywatch.files.pdf;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;

class PdfFileReaderTest {
    static final String ASSETS = """
            Основні засоби;1010;4100;1003900
            знос;1012;(20);(1025)
            Довгострокові інвестиції~за методом участі;1030;;250
            інші фінансові інвестиції;1035;300;
            Усього за розділом I;1095;4400;1004150
            Запаси;1100;1100;1100
            Гроші та їх еквіваленти;1165;1500;160
            Усього за розділом II;1195;2600;1260
            Баланс;1300;7000;1005410""";
    static final String LIABILITIES = """
            Зареєстрований капітал;1400;3000;3000
            Нерозподілений прибуток~(непокритий збиток);1420;1400;(1500)
            Усього за розділом I;1495;4400;1500
            Інші зобов'язання;1690;2600;1003910
            Усього за розділом III;1695;2600;1003910
            Баланс;1900;7000;1005410""";
    static final String BALANCE = ASSETS + "\n" + LIABILITIES;
    private static final String BALANCE_READ = "1010=1003900 1012=1025 1030=250 1095=1004150 1100=1100 1165=160"
            + " 1195=1260 1300=1005410 1400=3000 1420=-1500 1495=1500 1690=1003910 1695=1003910 1900=1005410"
            + " o1010=4100 o1012=20 o1035=300 o1095=4400 o1100=1100 o1165=1500 o1195=2600 o1300=7000"
            + " o1400=3000 o1420=1400 o1495=4400 o1690=2600 o1695=2600 o1900=7000";
    static final String INCOME = """
            Чистий дохід;2000;8000;2050
            Собівартість~продукції;2050;(7400);(2000)
            прибуток;2090;600;50
            прибуток;2290;600;50
            Податок;2300;(108);
            прибуток;2350;492;50
            збиток;2355;;""";
    private static final String INCOME_READ = "2000=8000 2050=7400 2090=600 2290=600 2300=-108 2350=492"
            + " o2000=2050 o2050=2000 o2090=50 o2290=50 o2350=50";
    private static final String INDIRECT = """
            Прибуток до оподаткування;3500;600;;;1050
            Амортизація;3505;1200;X;;X
            Чистий рух коштів;3195;1800;;;1050
            Чистий рух коштів за період;3400;1800;;;1050""";
    private static final String INDIRECT_READ =
            "3500=600 3505=1200 3195=1800 3400=1800 o3500=-1050 o3195=-1050 o3400=-1050";
    private static final String SIGNATURES = "Керівник\nГоловний бухгалтер\t\t25.10.2025";

    @TempDir
    Path folder;

    private static MadeUpPdf plain() throws IOException {
        return new MadeUpPdf(FormStyle.PLAIN);
    }

    private static MadeUpPdf withIncome(MadeUpPdf pdf, String rows) throws IOException {
        return pdf.company()
                .lines("Звіт про фінансові результати\nза 9 Мiсяцiв 2025 р.")
                .flowTable(rows);
    }

    private CollectingSink read(MadeUpPdf pdf) throws IOException {
        return CollectingSink.in(folder, pdf.bytes());
    }

    /** Blank and zero are the same, and some styles print zeros. */
    private static Map<String, Double> amounts(RawFiling filing) {
        Map<String, Double> all = new TreeMap<>();
        filing.statements().values().forEach(statement -> {
            all.putAll(statement.current());
            requireNonNullElse(statement.comparative(), Map.<String, Double>of())
                    .forEach((line, amount) -> all.put("o" + line, amount));
        });
        all.values().removeIf(amount -> amount == 0);
        return all;
    }

    private static void assertRead(RawFiling filing, String items) {
        assertThat(amounts(filing))
                .isEqualTo(amounts(report("2025Q3").stating(items).sent()));
        assertThat(filing)
                .extracting(RawFiling::companyId, RawFiling::year, RawFiling::quarter)
                .containsExactly("99000011", 2025, 3);
    }

    static Stream<FormStyle> styles() {
        Random random = new Random(18);
        return Stream.generate(() -> FormStyle.random(random)).limit(Integer.getInteger("styles", 40));
    }

    @ParameterizedTest
    @MethodSource("styles")
    void anAuditedReportReadsTheSameInAnyStyle(FormStyle style) throws IOException {
        MadeUpPdf pdf = new MadeUpPdf(style)
                .lines("Звіт аудитора, код ЄДРПОУ 99000022\nАктиви на 31 грудня 2019 року становили 15 млн грн")
                .newPage()
                .balanceTitle()
                .balanceTable(ASSETS)
                .balanceTable(LIABILITIES)
                .lines(SIGNATURES);
        withIncome(pdf, INCOME)
                .lines(SIGNATURES)
                .lines("Звіт про рух грошових коштів (за непрямим методом)\nза 9 місяців 2025 року")
                .flowTable(INDIRECT)
                .newPage()
                .lines("Примітки до фінансової звітності")
                .balanceTable("Сировина;1101;7;8\nПродукція;1103;7;8\nРазом;1100;14;16");
        RawFiling filing = read(pdf).only();
        assertRead(filing, BALANCE_READ + " " + INCOME_READ + " " + INDIRECT_READ);
        assertThat(filing.companyName()).isEqualTo("ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ \"ВЕРБА\"");
        assertThat(filing.kved()).isEqualTo("10.71");
    }

    @Test
    void aSimplifiedReportHasBothStatementsUnderOneTitle() throws IOException {
        MadeUpPdf pdf = plain().lines("Фінансова звітність малого підприємства\nПідприємство \"Верба\"\t\t99000011")
                .lines("Одиниця виміру: тис. грн. з одним десятковим знаком\n1. Баланс на 30.09.2025 р.")
                .table(
                        "Гроші;1165;1,5;2,5\nБаланс;1300;1,5;2,5\nКапітал;1400;1,5;2,5\nБаланс;1900;1,5;2,5",
                        "На початок\nзвітного року",
                        "На кінець\nзвітного періоду")
                .lines("2. Звіт про фінансові результати\nза січень-вересень 2025 р.\nФорма № 2-м Код за ДКУД 1801007")
                .flowTable(
                        "Дохід;2000;9,5;\nРазом (2000 + 2120 + 2240);2280;9,5;\nВитрати;2050;(4,0);\nРазом;2285;(4,0);\nРезультат~(2280 - 2285);2290;5,5;\nПодаток;2300;(1,0);\nПрибуток;2350;4,5;");
        assertRead(
                read(pdf).only(),
                "1165=2.5 1300=2.5 1400=2.5 1900=2.5 o1165=1.5 o1300=1.5 o1400=1.5 o1900=1.5"
                        + " 2000=9.5 2280=9.5 2050=4 2285=4 2290=5.5 2300=1 2350=4.5");
    }

    @Test
    void aTotalThatDiffersFromItsPartsIsTheFilersOwnSlip() throws IOException {
        assertRead(
                read(plain().balanceTitle().balanceTable(BALANCE.replace("1500;160", "1500;170")))
                        .only(),
                BALANCE_READ.replace("1165=160", "1165=170"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1900;7000;1005410   | 1900;7000;1005400        | the balance's sides differ: line 1300 is 1,005,410 and line 1900 is 1,005,400
            1900;7000           | 1900;7900                | line 1300 is 7,000 and line 1900 is 7,900
            1500;160            | 1500;160^З них у касі;;;5 | after line 1165 has an amount and no line code
            Запаси;1100         | Запаси;11б0              | after line 1095 has an amount and no line code
            1500;160            | 1500;1б0                 | line 1165 under "На кiнець звітного перiоду" is "1б0"
            1500;160            | 1500;####                | is "####"
            1500;160            | 1500;16      0           | line 1165 under
            1400;3000;3000      | 1400;3000;3000^а;1490;;5 | line 1490 belongs to a consolidated form
            ^Баланс;1900;7000;1005410 | ''                 | the form has no line 1900
            """)
    void aReadingThatDoesNotProveItselfIsRefusedWithItsPageAndLine(String from, String to, String words)
            throws IOException {
        String rows = BALANCE.replace(from.replace('^', '\n'), to.replace('^', '\n'));
        CollectingSink found = read(plain().balanceTitle().balanceTable(rows));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains("input, page 1: ", words);
    }

    @Test
    void aStatementThatFailsDoesNotTakeTheOthersWithIt() throws IOException {
        CollectingSink found = read(
                withIncome(plain().balanceTitle().balanceTable(BALANCE).newPage(), INCOME.replace("8000", "8О00")));
        assertRead(found.filings().get(0), BALANCE_READ);
        assertThat(found.refusals())
                .singleElement()
                .asString()
                .contains("page 2: line 2000", "the income statement of");
    }

    @Test
    void aHeadingThatIsNotUnderstoodLosesNoColumn() throws IOException {
        CollectingSink found = read(plain().balanceTitle().table(BALANCE, "Графа\nтретя", "На кінець\nперіоду"));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals())
                .singleElement()
                .asString()
                .contains("line 1010 has a figure under \"Графа третя\"");
    }

    @Test
    void aFormWhosePageIsAnImageIsRefused() throws IOException {
        CollectingSink found =
                read(plain().balanceTitle().balanceTable(ASSETS).newPage().image());
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains("lacks its liabilities page");
        assertThat(found.remarks()).singleElement().asString().contains("page 2: there is no text");
    }

    @Test
    void aLossOnAPageThatIsMissingIsNotTakenForZero() throws IOException {
        String rows = "Дохід;2000;5;\nВитрати;2050;(9);\nзбиток;2295;(4);\nприбуток;2350;;";
        assertThat(read(withIncome(plain(), rows)).refusals())
                .singleElement()
                .asString()
                .contains("has no line 2355");
    }

    @Test
    void anImageIsRefusedWithWhatToAskFor() throws IOException {
        assertThat(read(plain().image().newPage().image()).refusals())
                .singleElement()
                .asString()
                .contains("the PDF is an image", "ask the company for the XML file");
    }

    @Test
    void recognisedTextIsReadOnlyIfEveryTotalAgrees() throws IOException {
        String rows = BALANCE.replace("знос;1012;(20);(1025)\n", "");
        assertRead(
                read(plain().image().recognised().balanceTitle().balanceTable(rows))
                        .only(),
                BALANCE_READ.replaceAll(" o?1012=[0-9]+", ""));
        CollectingSink found = read(plain().recognised().balanceTitle().balanceTable(rows.replace(";160", ";161")));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals())
                .singleElement()
                .asString()
                .contains("line 1195 is 1,260, but its parts give 1,261", "character recognition");
    }

    @Test
    void consolidatedFormsArePassedOverAndTheCompanysOwnAreRead() throws IOException {
        MadeUpPdf pdf = plain().company()
                .lines("КОНСОЛІДОВАНИЙ\nБАЛАНС (Звіт про фінансовий стан)\nна 30 вересня 2025 р.")
                .balanceTable(ASSETS.replace("250", "950"))
                .newPage()
                .balanceTable(LIABILITIES)
                .lines("Звіт про фінансові результати\nза 9 місяців 2025 р.")
                .flowTable(INCOME)
                .newPage()
                .balanceTitle()
                .balanceTable(BALANCE);
        CollectingSink found = read(pdf);
        assertRead(found.only(), BALANCE_READ);
        assertThat(found.remarks()).hasSize(2).allMatch(remark -> remark.contains("the form is consolidated"));
    }

    @Test
    void aHeadingCanWrapInsideAWord() throws IOException {
        MadeUpPdf pdf = plain().company()
                .lines("Звіт про рух грошових коштів за 9 місяців 2025 р.")
                .inflowsHeaded("надходжен\nня");
        assertRead(read(pdf.flowTable(INDIRECT)).only(), INDIRECT_READ);
    }

    @Test
    void theCoverSaysWhoseTheFormsAre() throws IOException {
        String cover = "ТОВ \"Верба\", код ЄДРПОУ 99000011\n%s фінансова звітність";
        String title = "ТОВ \"Верба\"\nБаланс на 30 вересня 2025 р.";
        assertRead(
                read(plain().lines(cover.formatted("Проміжна"))
                                .newPage()
                                .lines(title)
                                .balanceTable(BALANCE))
                        .only(),
                BALANCE_READ);
        CollectingSink group = read(plain().lines(cover.formatted("Консолідована"))
                .newPage()
                .lines(title)
                .balanceTable(BALANCE));
        assertThat(group.filings()).isEmpty();
        assertThat(group.remarks()).anyMatch(remark -> remark.contains("the form is consolidated"));
    }

    @Test
    void anAuditorsCodeIsNotTheCompanys() throws IOException {
        String letterhead = "Аудиторська фірма \"Клен\"\nкод ЄДРПОУ 99000028";
        assertRead(
                read(plain().lines(letterhead).balanceTitle().balanceTable(BALANCE))
                        .only(),
                BALANCE_READ);
        assertThat(read(plain().lines(letterhead + "\nБаланс на 30 вересня 2025 р.")
                                .balanceTable(BALANCE))
                        .refusals())
                .singleElement()
                .asString()
                .contains("does not give the company");
    }

    @Test
    void aRunningHeaderThatMentionsTheNotesDoesNotEndTheForm() throws IOException {
        MadeUpPdf pdf = withIncome(plain(), INCOME)
                .newPage()
                .lines("Фінансова звітність та примітки до неї")
                .flowTable("Матеріали;2500;1;\nПраця;2505;2;\nРазом;2550;3;");
        assertRead(read(pdf).only(), INCOME_READ + " 2500=1 2505=2 2550=3");
    }

    @Test
    void aFormWithAPeriodThatIsNotUnderstoodDoesNotTakeTheOneBefore() throws IOException {
        CollectingSink found = read(plain().balanceTitle()
                .balanceTable(BALANCE)
                .lines("Звіт про фінансові результати\nза літо 2024 р.")
                .flowTable(INCOME));
        assertRead(found.filings().get(0), BALANCE_READ);
        assertThat(found.refusals()).singleElement().asString().contains("за літо 2024");
    }

    @Test
    void aPageOfDashesIsAStatementOfZeros() throws IOException {
        RawFiling filing = read(withIncome(plain(), INCOME.replaceAll("(?m)(;2[0-9]{3});.*", "$1;;")))
                .only();
        assertThat(filing.statements()).containsOnlyKeys(Form.INCOME);
        assertThat(amounts(filing)).isEmpty();
    }

    @Test
    void twoPagesOnOneSheetAreReadOneAfterTheOther() throws IOException {
        byte[] pages = plain().balanceTitle()
                .balanceTable(ASSETS)
                .newPage()
                .balanceTable(LIABILITIES + "\nа;1700;;\nб;1800;;")
                .bytes();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument source = Loader.loadPDF(pages);
                PDDocument sheet = new PDDocument()) {
            sheet.addPage(new PDPage(new PDRectangle(1400, 700)));
            try (PDPageContentStream content = new PDPageContentStream(sheet, sheet.getPage(0))) {
                content.drawForm(new LayerUtility(sheet).importPageAsForm(source, 0));
                content.transform(Matrix.getTranslateInstance(700, -125));
                content.drawForm(new LayerUtility(sheet).importPageAsForm(source, 1));
            }
            sheet.save(out);
        }
        assertRead(CollectingSink.in(folder, out.toByteArray()).only(), BALANCE_READ);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "secret"})
    void onlyAPasswordToOpenItStopsTheReading(String password) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(MadeUpPdf.balance(BALANCE))) {
            document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission(0)));
            document.save(out);
        }
        CollectingSink found = CollectingSink.in(folder, out.toByteArray());
        if (password.isEmpty()) {
            assertRead(found.only(), BALANCE_READ);
        } else {
            assertThat(found.refusals()).singleElement().asString().contains("locked with a password");
        }
    }

    @Test
    void formsFromBefore2013AreRefusedAsSuch() throws IOException {
        assertThat(read(plain().balanceTitle().balanceTable("Усього;080;1;2\nУсього;260;1;2\nБаланс;280;2;4"))
                        .refusals())
                .singleElement()
                .asString()
                .contains("before 2013");
    }
}
