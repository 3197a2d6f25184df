package org.solvencywatch.files.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.files.grid.XlsFiles.EXCEL_95;
import static org.solvencywatch.files.grid.XlsFiles.EXCEL_97;
import static org.solvencywatch.files.grid.XlsFiles.bytes;
import static org.solvencywatch.files.grid.XlsFiles.container;
import static org.solvencywatch.files.grid.XlsFiles.fill;
import static org.solvencywatch.files.grid.XlsFiles.oneSheet;
import static org.solvencywatch.files.grid.XlsFiles.part;
import static org.solvencywatch.files.grid.XlsFiles.record;
import static org.solvencywatch.files.grid.XlsFiles.workbook;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.PackedFiles;

class XlsWorkbookTest {
    static final String TABLE = "edrpou;period;назва;1195\n900001;2025Q3;Верба;1.234";
    private static final byte[] NONE = {};
    private static final long SPECIAL = 0xffffL << 48;

    @TempDir
    Path folder;

    private String refusal(byte[] file) throws IOException {
        CollectingSink found = CollectingSink.in(folder, file);
        assertThat(found.filings()).isEmpty();
        return String.join("\n", found.refusals());
    }

    @Test
    void visibleSheetsGiveFilingsAndHiddenOnesArePassedOver() throws IOException {
        CollectingSink found = CollectingSink.in(folder, workbook(book -> {
            fill(book.createSheet("Чернетка"), TABLE.replace("1.234", "7"));
            fill(book.createSheet("Дані"), TABLE);
            book.setSheetHidden(0, true);
        }));
        assertThat(found.only())
                .isEqualTo(
                        CollectingSink.in(folder, PackedFiles.workbook(TABLE)).only());
        assertThat(found.remarks()).singleElement().asString().contains("\"Чернетка\": the sheet is hidden");
    }

    @Test
    void aFaultNamesItsSheetAndRow() throws IOException {
        assertThat(refusal(workbook(book -> fill(book.createSheet("Дані"), TABLE)
                        .getRow(1)
                        .getCell(3)
                        .setCellErrorValue(FormulaError.REF))))
                .contains("input, sheet \"Дані\" row 2: column 1195 is \"#REF!\"");
    }

    @Test
    void cellsKeepTheirKinds() throws Exception {
        byte[] file = workbook(book -> {
            HSSFRow row = book.createSheet().createRow(4);
            row.createCell(0).setCellValue(0.1 + 0.2);
            row.createCell(2).setCellValue(" 1 000,5 ");
            row.createCell(3).setCellValue(true);
            List<String> formats = List.of("dd.mm.yyyy", "m/d/yy", "0 \"day\"");
            for (int at = 0; at < formats.size(); at++) {
                HSSFCellStyle style = book.createCellStyle();
                style.setDataFormat(book.createDataFormat().getFormat(formats.get(at)));
                row.createCell(4 + at).setCellValue(45_930);
                row.getCell(4 + at).setCellStyle(style);
            }
        });
        assertThat(GridText.rows(file)).containsExactly("5: #0.3||1 000,5|TRUE|#2025-09-30|#2025-09-30|#45930");
    }

    @Test
    void textsGoOnOverRecords() throws Exception {
        List<String> texts = List.of("я".repeat(9000), "z".repeat(9000), "кінець");
        assertThat(GridText.rows(workbook(book -> fill(book.createSheet(), String.join(";", texts)))))
                .containsExactly("1: " + String.join("|", texts));
    }

    @Test
    void aFormulaGivesOnlyTheValueSavedWithIt() throws Exception {
        byte[] onePlusTwo = {7, 0, 0x1e, 1, 0, 0x1e, 2, 0, 3};
        byte[] emptyText = {3, 0, 0x17, 0, 0};
        byte[] file = oneSheet(
                EXCEL_97,
                NONE,
                record(6, 0, 0, 0, 41.0, 0, 0, 0, onePlusTwo),
                record(6, 0, 1, 0, 0.0, 0, 0, 0, onePlusTwo),
                record(6, 0, 2, 0, SPECIAL | 0x070002, 0, 0, 0, onePlusTwo),
                record(6, 0, 3, 0, SPECIAL | 3, 0, 0, 0, emptyText),
                record(6, 0, 4, 0, SPECIAL, 0, 0, 0, emptyText),
                record(0x207, 1, new byte[] {0, 'x'}),
                record(6, 1, 0, 0, 0.0, 2, 0, 0, onePlusTwo),
                record(6, 1, 1, 0, SPECIAL | 3, 0, 0, 0, onePlusTwo),
                record(6, 1, 2, 0, SPECIAL, 0, 0, 0, emptyText));
        assertThat(GridText.rows(file)).containsExactly("1: #41|#0|#DIV/0!||x", "2: =…|=…|=…");
    }

    @Test
    void aFormulaThatWasNeverComputedIsRefused() throws IOException {
        assertThat(refusal(workbook(book ->
                        fill(book.createSheet(), TABLE).getRow(1).createCell(3).setCellFormula("1+2"))))
                .contains("saved without its value");
    }

    @Test
    void mergedCellsAreThoseThatSpanRows() throws Exception {
        byte[] file = workbook(book -> {
            HSSFSheet sheet = fill(book.createSheet(), TABLE);
            sheet.addMergedRegion(CellRangeAddress.valueOf("A5:C5"));
            sheet.addMergedRegion(CellRangeAddress.valueOf("B7:C8"));
        });
        assertThat(GridText.sheets(file).get(0).mergedAcrossRows()).containsExactly(new MergedRange(7, 8, 1, 2));
    }

    /** 1252 is what a program writes when it knows of no other. */
    @ParameterizedTest
    @CsvSource({"-1,windows-1251", "1251,windows-1251", "1252,windows-1251", "866,IBM866"})
    void excel95TextIsCyrillicUnlessItsCodePageDiffers(int codePage, String charset) throws Exception {
        assertThat(GridText.rows(container(
                        "Book",
                        oneSheet(
                                EXCEL_95,
                                codePage < 0 ? NONE : record(0x42, codePage),
                                record(0x204, 0, 0, 0, 5, "Актив".getBytes(Charset.forName(charset))),
                                record(0xd6, 0, 1, 0, "rich", 0)))))
                .containsExactly("1: Актив|rich");
    }

    @Test
    void aSheetNeedsNoWorkbookAroundIt() throws Exception {
        assertThat(GridText.rows(part(0, 0x10, record(0x204, 0, 0, 0, "Код рядка"), record(0x203, 1, 0, 0, 1195.0))))
                .containsExactly("1: Код рядка", "2: #1195");
    }

    /** A wrong count of texts, padding, cells out of order and written twice, a chart's own cells, and days from 1904. */
    static byte[] sloppy() {
        return bytes(
                oneSheet(
                        EXCEL_97,
                        bytes(
                                record(0x22, 1),
                                record(0xe0, 0, 0),
                                record(0xe0, 0, 14),
                                record(0xfc, 1, 0, 1, 0, 1, new byte[] {0, 'a'}, 1, new byte[] {0, 'b', 0})),
                        record(0xbd, 2, 0, 0, 5 << 2 | 2, 0, 0, 150 << 2 | 3, 0, 1),
                        record(0x203, 0, 1, 0, 7.0, 0, 0),
                        record(0xfd, 0, 0, 0, 1, 0),
                        record(0x203, 0, 1, 1, 44_468.0),
                        part(EXCEL_97, 0x20, record(0x203, 0, 0, 0, 9.0)),
                        record(0xe5, 3, 0, 1, 0, 0)),
                new byte[7]);
    }

    @Test
    void aSloppyWritersRecordsAreRead() throws Exception {
        assertThat(GridText.rows(container("WORKBOOK", sloppy()))).containsExactly("1: b|#2025-09-30", "3: #5|#1.5");
    }

    @Test
    void onlyAPasswordThatExcelAsksForStopsIt() throws IOException {
        assertThat(CollectingSink.in(folder, locked("VelvetSweatshop")).only().companyName())
                .isEqualTo("Верба");
        assertThat(refusal(locked("таємно"))).contains("locked with a password; save a copy");
    }

    private static byte[] locked(String password) throws IOException {
        org.apache.poi.hssf.record.crypto.Biff8EncryptionKey.setCurrentUserPassword(password);
        try {
            return workbook(book -> fill(book.createSheet(), TABLE));
        } finally {
            org.apache.poi.hssf.record.crypto.Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    @ParameterizedTest
    @CsvSource({"WordDocument,a Word document (.doc)", "EncryptedPackage,locked with a password", "Other,not a workbook"
    })
    void otherOfficeFilesAreNamed(String stream, String words) throws IOException {
        assertThat(refusal(container(stream, new byte[10]))).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<html><body><table><tr><td>1195<br>", "<?xml version='1.0'?><Workbook><Worksheet/></Workbook>"})
    void markupUnderTheNameOfAWorkbookGetsAdvice(String markup) throws IOException {
        assertThat(refusal(markup.getBytes(UTF_8))).contains("as XLSX or CSV");
    }

    @Test
    void aSheetThatIsCutShortGivesNoneOfItsRows() throws IOException {
        byte[] whole = oneSheet(EXCEL_97, NONE, record(0x203, 0, 0, 0, 1.0));
        assertThat(refusal(container("Workbook", Arrays.copyOf(whole, whole.length - 4))))
                .contains("cut short");
    }

    @Test
    void aHeaderCannotClaimTheHeap() throws IOException {
        byte[] file = container("Workbook", sloppy());
        file[45] = 0x0e;
        assertThat(refusal(file)).contains("damaged");
    }

    @Test
    void oneLongTextCannotFillEveryCell() throws IOException {
        byte[][] cells = IntStream.range(0, 8000)
                .mapToObj(row -> record(0xfd, row, 0, 0, 0, 0))
                .toArray(byte[][]::new);
        byte[] texts = record(0xfc, 0L, 8000, new byte[1], "x".repeat(8000).getBytes(UTF_8));
        assertThat(refusal(oneSheet(EXCEL_97, texts, cells))).contains("take more than 96 MiB");
    }
}
