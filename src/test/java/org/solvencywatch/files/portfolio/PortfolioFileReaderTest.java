package org.solvencywatch.files.portfolio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.grid.XlsFiles;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadErrorSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.testing.PackedFiles;

class PortfolioFileReaderTest {
    private static final PortfolioOptions NO_OPTIONS = new PortfolioOptions(null, null, null, OptionNaming.FLAGS, 5);

    private final List<String> refusals = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private String read(byte[] bytes, PortfolioOptions options) throws Exception {
        BorrowerList list =
                PortfolioFileReader.read(FileContent.of(PlaceText.file("f"), bytes), options, new ReadErrorSink() {
                    @Override
                    public void refused(Text place, Text cause) {
                        refusals.add(place.in(Language.EN) + ": " + cause.in(Language.EN));
                    }

                    @Override
                    public void note(Text place, Text message) {
                        notes.add(message.in(Language.EN));
                    }
                });
        return list.companies().stream()
                .map(company -> company + (list.exposureOf(company) == null ? "" : "=" + list.exposureOf(company)))
                .collect(joining(" "));
    }

    /** A slash between spaces stands for a line break, and an arrow for a tab. */
    private String read(String text) throws Exception {
        return read(text.replace(" / ", "\r\n").replace('→', '\t').getBytes(UTF_8), NO_OPTIONS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            99000011 # 99000011
            99000011 / 190911 /  / 99000028 # 99000011 00190911 99000028
            99000011, 99000012, 99000013 # 99000011 99000012 99000013
            99000011 99000012 / 99000013 # 99000011 99000012 99000013
            99000011;99000012 # 99000011 99000012
            32855961,14360570 / 00190977,30019335 # 32855961 14360570 00190977 30019335
            99000011→25000000 # 99000011=2.5E7
            99000011,25000001 / 99000028,31000001 # 99000011=2.5000001E7 99000028=3.1000001E7
            99000011,100 / 99000028, / 99000034,7.5 # 99000011=100.0 99000028 99000034=7.5
            99000011→1 200,5 / 99000028→7 # 99000011=1200.5 99000028=7.0
            99000011 1 200,5 / 99000028 7 # 99000011=1200.5 99000028=7.0
            99000011→ТОВ «Верба»→12 / 99000028→ПП Клен→7 # 99000011=12.0 99000028=7.0
            ТОВ «Верба»;99000011 / ПП Клен;99000028 # 99000011 99000028
            ЄДРПОУ / 99000011 / 99000028 # 99000011 99000028
            company_id,exposure / 99000011,100 / 99000011,0.5 / 99000028, # 99000011=100.5 99000028
            Exposure (UAH m)→Company code / 1.5→99000011 # 99000011=1500.0
            Код ЄДРПОУ;Заборгованість, млн грн / 99000011;1,5 # 99000011=1500.0
            edrpou,exposure_uah / 99000011,1500 # 99000011=1.5
            Портфель за кодами ЄДРПОУ, у гривнях / Код;Назва;Борг / 1;2;3 / 99000011;А;1 500 / ;Разом;1 500 # 99000011=1.5
            Код клієнта;ЄДРПОУ;Сума договору;Залишок;Прострочена заборгованість / 7;99000011;900;100;5 # 99000011=100.0
            ЄДРПОУ;Валюта;Залишок у валюті;Залишок, еквівалент грн / 99000011;USD;1000;42000 # 99000011=42.0
            ОКПО;Сумма кредита;Задолженность / 99000011;900;100 # 99000011=100.0
            ЄДРПОУ;Назва;Борг / 99000011;Разом по клієнту;3 / 99000011;К1;1 / 99000011;К2;2 / 99000028;Total Energy;4 / 99000034;Total;5 / 3;Разом;12 # 99000011=3.0 99000028=4.0 99000034=5.0
            ЄДРПОУ;Заборгованість в іноземній валюті;Гривневий еквівалент, грн / 99000011;1000;42000 # 99000011=42.0
            99000011→25000001 / 99000028→12000001 / 99000034 # 99000011=2.5000001E7 99000028=1.2000001E7 99000034
            ЄДРПОУ;Залишок заборгованості;Заборгованість за комісією, грн / 99000011;100;5 # 99000011=100.0
            EDRPOU,Loan amount,Balance at reporting date,Balance date / 99000011,900,100,2026-01-01 # 99000011=100.0
            EDRPOU,Loan amount,Consolidated exposure / 99000011,900,100 # 99000011=100.0
            ЄДРПОУ;Заборгованість / ;грн / 99000011;1500 # 99000011=1.5
            ЄДРПОУ;Заборгованість, грн;; / ;основна;прострочена;всього / 99000011;900;100;1000 # 99000011=1.0
            ЄДРПОУ;Борг за тілом;Загальна заборгованість / 99000011;90;100 # 99000011=100.0
            ЄДРПОУ;Борг / '00190911;1 / ="00190977";2 / ЄДРПОУ;Борг / 99 000 011;3 # 00190911=1.0 00190977=2.0 99000011=3.0
            """)
    void listsAreReadAsPeopleWriteThem(String text, String expected) throws Exception {
        assertThat(read(text)).isEqualTo(expected);
        assertThat(refusals).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ЄДРПОУ;Борг / 99000011;1 / 9,9E+07;2 # 99000011=1.0 # line 3: the code is "9,9E+07": a spreadsheet has shortened
            ЄДРПОУ;Борг / ;2 / 99000011;1 # 99000011=1.0 # line 2: the row has no code
            ЄДРПОУ;Борг / 99000011;1 / 99000011;н/д # 99000011 # line 3: the exposure is "н/д", not a number; 99000011 is listed with no exposure
            ЄДРПОУ;Борг / 99000011;-5 # 99000011 # not zero or more
            ЄДРПОУ;Валюта;Борг / 99000011;USD;5 / 99000028;UAH;7 # 99000011 99000028=7.0 # the currency is "USD", not hryvnias
            EDRPOU,Currency,Outstanding (thousands) / 99000011,USD,5 # 99000011 # the currency is "USD"
            edrpou,exposure / 99000011,12,5 # 99000011 # more cells than the headings
            edrpou;exposure / 99000011;1,200 # 99000011 # ambiguous
            99000011 99000028 oops 99000034 # 99000011 99000028 99000034 # "oops", not a company's code
            """)
    void aBadRowIsNamedAndNoNumberIsGuessed(String text, String expected, String refusal) throws Exception {
        assertThat(read(text)).isEqualTo(expected);
        assertThat(refusals).singleElement().asString().contains(refusal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ЄДРПОУ;Борг на 01.01;Борг на 01.07 / 99000011;1;2 # "Борг на 01.01" and "Борг на 01.07" could be the exposure
            ЄДРПОУ;Залишок;Борг за договором, грн / 99000011;1;2 # could be the exposure
            1;99000011;5 / 2;99000028;7 # its columns cannot be told apart
            11111 / 22222 / 33333 / 44444 / 55555 / 66666 # more than 5 companies
            <html><table></table></html> # save it as CSV
            ЄДРПОУ;Борг, млрд грн / 99000011;1 # it speaks of billions
            %PDF-1.7 # CSV, XLSX, .xls or ODS
            """)
    void aListThatCouldBeMisreadIsRefusedWhole(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aListCanBeAnXlsOrOdsWorkbook() throws Exception {
        byte[] xls = XlsFiles.workbook(book -> XlsFiles.fill(book.createSheet(), "ЄДРПОУ;Борг\n190911;1.234"));
        String cells = "<table-cell><p>190911</p></table-cell><table-cell value-type='float' value='1.234'/>";
        byte[] ods = PackedFiles.zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                "<document><body><spreadsheet><table><table-row>" + cells
                        + "</table-row></table></spreadsheet></body></document>");
        assertThat(read(xls, NO_OPTIONS)).isEqualTo(read(ods, NO_OPTIONS)).isEqualTo("00190911=1.234");
    }

    @Test
    void theUserCanNameTheColumnAndTheUnit() throws Exception {
        byte[] file =
                "ЄДРПОУ;Борг на 01.01;Борг на 01.07\n99000011;1000;2000".getBytes(Charset.forName("windows-1251"));
        assertThat(read(file, new PortfolioOptions(AmountUnit.HRYVNIAS, null, "борг на 01.07", OptionNaming.FLAGS, 5)))
                .isEqualTo("99000011=2.0");
    }

    @Test
    void whatWasAssumedIsSaid() throws Exception {
        read("ЄДРПОУ;Борг / 99000011;1");
        read("ЄДРПОУ;Тіло / 99000011;1");
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("\"Борг\"", "names no unit", "thousands"),
                        note -> assertThat(note).contains("only codes are read"));
    }

    @Test
    void aWorkbookGivesTheFirstSheetThatHasHeadingsAndNoOther() throws Exception {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "test", "1.0")) {
            book.newWorksheet("Титул").value(0, 0, "Кредитний портфель");
            for (String name : List.of("Грудень", "Листопад")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(2, 1, "Код ЄДРПОУ");
                sheet.value(2, 2, "Заборгованість,\nгрн");
                sheet.value(3, 1, 190_911);
                sheet.value(3, 2, 1234.567);
            }
        }
        assertThat(read(file.toByteArray(), NO_OPTIONS)).isEqualTo("00190911=1.234567");
        assertThat(notes)
                .filteredOn(note -> note.contains("the sheet is left out"))
                .hasSize(2);
    }
}
