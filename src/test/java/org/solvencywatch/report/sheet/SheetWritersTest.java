package org.solvencywatch.report.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.i18n.Language;

class SheetWritersTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "+380|'+380",
                "-A1|'-A1",
                "@SUM(A1)|'@SUM(A1)",
                "`\t=1`|' =1",
                "x;=1+1|x;'=1+1",
                "`x;\"=1\"`|`x;'\"=1\"`",
                "Верба-1, \"ТОВ\"|Верба-1, \"ТОВ\""
            })
    void csvTextNeverStartsAFormulaAndNumbersStayNumbers(String text, String written) throws IOException {
        try (SheetWriter sheet = new CsvSheetWriter(out, List.of("name", "a", "b", "c"))) {
            sheet.row(Arrays.asList(text, -1.5, null, 1e-7));
        }
        assertThat(CsvReader.builder().ofCsvRecord(out.toString(UTF_8)).stream()
                        .toList()
                        .get(1)
                        .getFields())
                .containsExactly(written, "-1.5", "", "0.0000001");
    }

    @Test
    void xlsxTypesItsCellsAndGoesOnInANewWorksheetWhenOneIsFull() throws IOException {
        List<String> headings = List.of("name", "value");
        try (SheetWriter sheet = new XlsxSheetWriter(
                out, "rows", headings, new ReadableSheet(headings, Language.EN, ZoneOffset.UTC), 601)) {
            for (int i = 0; i < 700; i++) {
                sheet.row(List.of("=1+1\u0000<", -0.5 * i));
            }
        }
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(workbook.getFirstSheet().read()).hasSize(601);
            List<Row> rest = workbook.getSheet(1).orElseThrow().read();
            assertThat(rest).hasSize(101);
            assertThat(rest.get(0).getCellText(1)).isEqualTo("value");
            assertThat(rest.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(rest.get(1).getCell(0).getFormula()).isNull();
            assertThat(rest.get(1).getCellText(0)).isEqualTo("=1+1 <");
            assertThat(rest.get(1).getCell(1).asNumber()).isEqualByComparingTo("-300");
        }
    }

    @Test
    void xlsxKeepsItsColumnsAndAddsASheetInWords() throws IOException {
        List<String> headings = List.of(
                "company_id", "company_name", "standing", "signals", "priority_12m", "published_at", "rules_version");
        try (SheetWriter sheet = new XlsxSheetWriter(out, "rows", headings, Language.UK, ZoneId.of("Europe/Kiev"))) {
            sheet.row(Arrays.asList(
                    "00000001", "=1+1", Standing.CRITICAL, "NEGATIVE_EQUITY", 0.125, "2025-07-01T21:30:00Z", "4-x"));
            sheet.row(Arrays.asList("00000002", null, Standing.NONE, "", null, null, "4-x"));
        }
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()), new ReadingOptions(true, false))) {
            assertThat(workbook.getFirstSheet().read().get(1).getCellText(2)).isEqualTo("CRITICAL");
            List<Row> rows = workbook.findSheet("Для читання").orElseThrow().read();
            assertThat(rows).hasSize(3);
            assertThat(rows.get(0).stream().map(cell -> cell.getText()))
                    .startsWith("Код", "Підприємство", "Надіслано (Europe/Kyiv)", "Статус ризику")
                    .hasSize(6);
            Row first = rows.get(1);
            assertThat(List.of(first.getCell(1).getType(), first.getCellText(1)))
                    .containsExactly(CellType.STRING, "=1+1");
            assertThat(first.getCell(2).asDate()).isEqualTo("2025-07-02T00:30");
            assertThat(first.getCellText(3)).isEqualTo("Критична неплатоспроможність");
            assertThat(first.getCell(4).getDataFormatString()).isEqualTo("0.00%");
            assertThat(first.getCellText(5))
                    .isEqualTo(Signals.named("NEGATIVE_EQUITY").name().in(Language.UK));
        }
    }
}
