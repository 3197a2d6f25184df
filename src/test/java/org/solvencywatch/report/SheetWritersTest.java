package org.solvencywatch.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        try (SheetWriter sheet = new XlsxSheetWriter(out, "rows", List.of("name", "value"), 601)) {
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
}
