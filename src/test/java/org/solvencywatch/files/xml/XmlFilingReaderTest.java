package org.solvencywatch.files.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.solvencywatch.testing.TestFiling.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.CollectingSink;
import org.solvencywatch.testing.TestFiling;

public class XmlFilingReaderTest {
    @TempDir
    Path folder;

    public static String xml(String kind, String tags) {
        return """
                <DECLAR xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                <DECLARHEAD><TIN>99000011</TIN><C_DOC>S01</C_DOC><C_DOC_SUB>KIND</C_DOC_SUB><C_DOC_TYPE>2</C_DOC_TYPE>
                <PERIOD_MONTH>9</PERIOD_MONTH><PERIOD_YEAR>2025</PERIOD_YEAR><D_FILL>03112025</D_FILL>
                <LINKED_DOCS><DOC><C_DOC_SUB>999</C_DOC_SUB></DOC></LINKED_DOCS></DECLARHEAD>
                <DECLARBODY><FIRM_NAME>ТОВ «Верба &amp; Ясен»</FIRM_NAME><FIRM_KVED>10.71</FIRM_KVED><N1>2026</N1>
                TAGS</DECLARBODY></DECLAR>
                """.replace("KIND", kind).replace("TAGS", tags.replaceAll("(\\w+)=(\\S+)", "<$1>$2</$1>"));
    }

    @Test
    void theHeaderGivesCompanyPeriodAndVersion() throws IOException {
        assertThat(CollectingSink.in(folder, xml("001", "B1165=5")).only())
                .isEqualTo(TestFiling.report("2025Q3")
                        .closing("1165=5")
                        .revision(2)
                        .named("ТОВ «Верба & Ясен»", "10.71")
                        .with(it -> it.filedAt(Instant.parse("2025-11-03T00:00:00Z")))
                        .sent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            001 | A1195=1 B1195=2                                             | BALANCE   | 1195=2            | 1195=1
            002 | A2000=1 B2000=2                                             | INCOME    | 2000=1            | 2000=2
            003 | A3195_3=-1 A3195_4=2                                        | CASH_FLOW | 3195=-1           | 3195=2
            033 | A3195_3=0.3 A3195_4=0.1 A3295_4=7 A3195_5=4 A3195_6=9       | CASH_FLOW | 3195=0.2 3295=-7  | 3195=-5
            100 | A1195_3=1 A1195_4=2 B2000_3=3 B2000_4=4                     | BALANCE   | 1195=2            | 1195=1
            110 | A1195_3=1 A1195_4=2 B2000_3=3 B2000_4=4                     | INCOME    | 2000=3            | 2000=4
            """)
    void eachFormHasItsOwnColumns(String kind, String tags, Form form, String current, String comparative)
            throws IOException {
        assertThat(CollectingSink.in(folder, xml(kind, tags)).only().statements())
                .containsEntry(form, new RawFiling.RawStatement(column(current), column(comparative)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        001 | R1195G3=1 R1195G4=2                                   | BALANCE   | 1195=2  | 1195=1
        002 | R2000G3=1 R2000G4=2                                   | INCOME    | 2000=1  | 2000=2
        009 | R3195G3=1 R3195G4=2                                   | CASH_FLOW | 3195=1  | 3195=2
        016 | R3195G3=9 R3195G4=2 R3195G6=4                         | CASH_FLOW | 3195=7  | 3195=-4
        016 | R3415G3=9 R3415G4=2                                   | CASH_FLOW | 3415=9  | 3415=2
        011 | R1195G3=1 R1195G4=2 R2000G3=3 R2000G4=4               | BALANCE   | 1195=2  | 1195=1
        012 | R1195G3=1 R1195G4=2,5 R2000G3=1,234 R2000G4=4         | INCOME    | 2000=1.234 | 2000=4
        """)
    void soHasEachOfTheTaxService(String kind, String tags, Form form, String current, String comparative)
            throws IOException {
        assertThat(CollectingSink.in(folder, xml(kind, tags).replace("S01", "J09"))
                        .only()
                        .statements())
                .containsEntry(form, new RawFiling.RawStatement(column(current), column(comparative)));
    }

    @ParameterizedTest
    @CsvSource({"1,0,0", "2,0,100", "2,7,107", "3,1,201"})
    void aCorrectionOutranksANewReportAndThatAnOriginal(int state, int number, int revision) throws IOException {
        String head = "<C_DOC_STAN>" + state + "</C_DOC_STAN><C_DOC_TYPE>" + number;
        assertThat(CollectingSink.in(
                                folder,
                                xml("001", "R1195G4=1").replace("S01", "J09").replace("<C_DOC_TYPE>2", head))
                        .only()
                        .revision())
                .isEqualTo(revision);
    }

    @Test
    void aTaxReturnIsPassedOver() throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, xml("001", "R01G3=5 R0101G3=7").replace("S01", "J01"));
        assertThat(found.refusals()).isEmpty();
        assertThat(found.remarks()).singleElement().asString().contains("J01001");
    }

    @Test
    void documentsThatAreJoinedAreAllRead() throws IOException {
        CollectingSink found =
                CollectingSink.in(folder, xml("001", "B1165=5") + xml("002", "A2000=x") + xml("002", "A2000=1"));
        assertThat(found.filings()).hasSize(2);
        assertThat(found.refusals()).singleElement().asString().contains("document 2", "A2000");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,UTF-8", "UTF-8,windows-1251", "KOI8-U,KOI8-U", "IBM866,IBM866"})
    void theBytesCountForMoreThanTheDeclaration(String declared, String actual) throws IOException {
        String text = "<?xml version='1.0' encoding='" + declared + "'?>"
                + xml("001", "B1165=5").replaceAll("[«»]", "");
        assertThat(CollectingSink.in(folder, text.getBytes(actual)).only().companyName())
                .isEqualTo("ТОВ Верба & Ясен");
    }

    @Test
    void aFormOfEmptyLinesIsStillAStatement() throws IOException {
        String empties =
                xml("002", "A2000=0 B2000=0.00").replace("<N1>", "<A2050 xsi:nil=\"true\"/><A2090></A2090><N1>");
        assertThat(CollectingSink.in(folder, empties).only().statements())
                .containsExactly(entry(Form.INCOME, new RawFiling.RawStatement(Map.of(), null)));
    }

    @ParameterizedTest
    @CsvSource({"001,B1165=5 B1490=2", "002,A2000=5 A2470=2", "777,B1055=2"})
    void aGroupsFormIsPassedOverUnderAnyCode(String kind, String tags) throws IOException {
        CollectingSink found = CollectingSink.in(folder, xml(kind, tags));
        assertThat(found.filings()).isEmpty();
        assertThat(found.remarks()).singleElement().asString().contains("consolidated");
    }

    @Test
    void aCyrillicLetterInATagCostsNoLine() throws IOException {
        assertThat(CollectingSink.in(folder, xml("001", "B1165=5 B1490=0").replace("B1165", "\u04121165"))
                        .only())
                .isEqualTo(CollectingSink.in(folder, xml("001", "B1165=5")).only());
    }

    @Test
    void formsWithNoStatementArePassedOver() throws IOException {
        CollectingSink found = CollectingSink.in(folder, xml("040", "A4000_3=1"));
        assertThat(found.remarks()).singleElement().asString().contains("Form 4");
        assertThat(found.refusals()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <B1165>5</B1165>  | <B1165>5x</B1165>                 | tag B1165 is "5x"
            <B1165>5</B1165>  | <B1165>5</B1165><B1165>6</B1165>  | B1165 comes twice
            <B1165>5</B1165>  | <A1165_4>5</A1165_4>              | not a column of C_DOC_SUB 1
            <B1165>5</B1165>  | <A2000>5</A2000>                  | not a column of C_DOC_SUB 1
            <PERIOD_MONTH>9   | <PERIOD_MONTH>7                   | PERIOD_MONTH is "7"
            03112025          | 31112025                          | D_FILL is "31112025"
            <TIN>99000011     | <TIN>                             | has no TIN
            S01               | J09                               | not a column of C_DOC_SUB 1
            S01               | J01                               | C_DOC is "J01"
            DECLARBODY        | BODY                              | has no DECLARBODY
            >5<               | >1,234<                           | ambiguous
            >001<             | >777<                             | C_DOC_SUB is 777
            </DECLARBODY>     | ''                                | bad XML at line 6
            """)
    void aRefusalNamesTheFileAndTheTag(String good, String bad, String words) throws IOException {
        CollectingSink found = CollectingSink.in(folder, xml("001", "B1165=5").replace(good, bad));
        assertThat(found.refusals()).singleElement().asString().contains("input", words);
        assertThat(found.filings()).isEmpty();
    }

    @Test
    void entitiesAreNeverResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "5");
        String doctype = "<!DOCTYPE DECLAR [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>";
        CollectingSink found = CollectingSink.in(folder, doctype + xml("001", "B1165=&x;"));
        assertThat(found.filings()).isEmpty();
        assertThat(found.refusals()).singleElement().asString().contains("entity");
    }
}
