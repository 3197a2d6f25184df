package org.solvencywatch.files.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.PackedFiles;

public class XlsxWorkbookTest {
    private static final String TABLE = "edrpou;period;filed_at;1195\n900001;2025Q3;2025-10-20;1.234";

    @TempDir
    Path folder;

    private CollectingSink read(Consumer<org.dhatim.fastexcel.Worksheet> change) throws IOException {
        return CollectingSink.in(
                folder,
                PackedFiles.workbook(book -> change.accept(PackedFiles.fill(book.newWorksheet("Дані"), TABLE))));
    }

    @Test
    void numbersAndDatesAreReadAsTheyAreHeld() throws IOException {
        CollectingSink found = read(sheet -> {
            sheet.value(1, 1, LocalDate.of(2025, 9, 30));
            sheet.style(1, 1).format("dd.mm.yyyy").set();
            sheet.value(1, 2, LocalDateTime.of(2025, 10, 10, 0, 0, 30));
            sheet.style(1, 2).format("yyyy-mm-dd hh:mm:ss").set();
            sheet.style(1, 3).format("#,##0.0 \"day\";[Red]-0").set();
            sheet.value(0, 4, 1695);
            sheet.value(1, 4, "1 000,5");
            sheet.value(0, 5, 1165);
            sheet.value(1, 5, 0.1 + 0.2);
        });
        assertThat(found.only())
                .isEqualTo(report("2025Q3")
                        .company("00900001")
                        .closing("1195=1.234 1695=1000.5 1165=0.3")
                        .with(it -> it.filedAt(Instant.parse("2025-10-10T00:00:30Z")))
                        .sent());
    }

    @Test
    void anAmountThatBecameADateIsRefused() throws IOException {
        assertThat(read(sheet -> {
                            sheet.value(1, 3, LocalDate.of(2025, 5, 1));
                            sheet.style(1, 3).format("dd.mmm").set();
                        })
                        .refusals())
                .singleElement()
                .asString()
                .contains("input, sheet \"Дані\" row 2: column 1195 is \"2025-05-01\"");
    }

    @Test
    void aFormulaThatWasNeverComputedIsNoBlank() throws IOException {
        assertThat(read(sheet -> sheet.formula(1, 3, "1+2")).refusals())
                .singleElement()
                .asString()
                .contains("saved without its value");
    }

    @Test
    void mergedCellsAreThoseThatSpanRows() throws Exception {
        byte[] file = PackedFiles.workbook(book -> {
            var sheet = PackedFiles.fill(book.newWorksheet("Дані"), TABLE);
            sheet.range(4, 0, 4, 2).merge();
            sheet.range(6, 26, 7, 27).merge();
        });
        assertThat(GridText.sheets(file).get(0).mergedAcrossRows()).containsExactly(new MergedRange(7, 8, 26, 27));
    }

    @Test
    void hiddenSheetsAndNotesArePassedOver() throws IOException {
        CollectingSink found = CollectingSink.in(folder, PackedFiles.workbook(book -> {
            PackedFiles.fill(book.newWorksheet("Дані"), TABLE);
            PackedFiles.fill(book.newWorksheet("Чернетка"), TABLE).setVisibilityState(VisibilityState.HIDDEN);
            PackedFiles.fill(book.newWorksheet("Нотатки"), "Склала бухгалтерія;2025");
        }));
        assertThat(found.only().companyId()).isEqualTo("00900001");
        assertThat(String.join("\n", found.remarks()))
                .hasLineCount(2)
                .contains("\"Чернетка\": the sheet is hidden", "\"Нотатки\": the sheet holds no table");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Нотатки                       | Ще                          | 0 | no sheet has a row of headings
            edrpou;year;1195~1;2024;5     | а;1165;1~б;1195;2~в;1695;3  | 1 | "Аркуш2": it lacks a row of headings
            edrpou;year;1195~1;2024;5     | edrpou;year;260~1;2011;5    | 1 | before 2013
            edrpou;year;1195~1;2024;5     | edrpou;year;1695~1;2024;5   | 0 | put each statement in one table
            у гривнях                     | edrpou;year;1195~1;2024;5   | 0 | an earlier sheet speaks of hryvnias
            """)
    void aSheetThatMayHoldAStatementIsNotPassedOver(String first, String second, int filings, String words)
            throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, PackedFiles.workbook(first.replace('~', '\n'), second.replace('~', '\n')));
        assertThat(found.filings()).hasSize(filings);
        assertThat(found.refusals()).singleElement().asString().contains(words);
    }

    @Test
    void otherWritersSpellTheirPartsOtherwise() throws IOException {
        assertThat(CollectingSink.in(folder, PackedFiles.zip(parts())).only())
                .isEqualTo(report("2025Q3")
                        .closing("1195=5")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    /** Prefixed tags, texts in runs and in place, cells with no address, and days from 1904. */
    public static Object[] parts() {
        return new Object[] {
            "xl/workbook.xml",
                    "<x:workbook><x:workbookPr date1904='1'/><x:sheets><x:sheet name='a' r:id='R1'/></x:sheets></x:workbook>",
            "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='R1' Type='x/worksheet' Target='/xl/Sheet.xml'/></Relationships>",
            "xl/styles.xml",
                    "<styleSheet><cellStyleXfs><xf/><xf/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/sharedStrings.xml", "<sst><si><r><t>ed</t></r><r><rPr/><t>rpou_x000D_</t></r></si></sst>",
            "xl/Sheet.xml", """
                    <x:worksheet><x:sheetData>
                    <x:row><x:c t='s'><x:v>0</x:v></x:c><x:c t='inlineStr'><x:is><x:t>period</x:t></x:is></x:c><x:c r='D1'><x:v>1195</x:v></x:c></x:row>
                    <x:row><x:c><x:v>9.9000011E7</x:v></x:c><x:c s='1'><x:v>44468</x:v></x:c><x:c/><x:c><x:f>2+3</x:f><x:v>5</x:v></x:c></x:row>
                    </x:sheetData></x:worksheet>"""
        };
    }
}
