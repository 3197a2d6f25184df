package org.solvencywatch.files.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.solvencywatch.files.pdf.page.BundledFontMapper;

/** Prints made-up forms. A table's rows are written as {@code name;code;first amount;second amount}, with ~ where a name wraps. */
public final class MadeUpPdf {
    private static final float SIDE = 700;
    private static final float NAME_WIDTH = 230;
    private static final float CODE_WIDTH = 45;
    private static final float AMOUNTS_WIDTH = 280;

    private final PDDocument document = new PDDocument();
    private final FormStyle style;
    private final PDFont font;
    private PDPageContentStream page;
    private float left;
    private float y;
    private int rowsOnPage;
    private boolean invisible;
    private String inflow = "надходження";

    MadeUpPdf(FormStyle style) throws IOException {
        FontMappers.set(new BundledFontMapper());
        this.style = style;
        this.font = style.typeface() == FormStyle.Typeface.LEGACY
                ? new PDType1Font(Standard14Fonts.FontName.TIMES_ROMAN)
                : PDType0Font.load(
                        document,
                        PDFont.class.getResourceAsStream(
                                "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
        newPage();
    }

    /** A balance with its title, for tests of other packages. */
    public static byte[] balance(String rows) throws IOException {
        return new MadeUpPdf(FormStyle.PLAIN).balanceTitle().balanceTable(rows).bytes();
    }

    MadeUpPdf newPage() throws IOException {
        if (page != null) {
            text(Integer.toString(document.getNumberOfPages()), left + 530, 15);
            page.close();
        }
        PDPage next = new PDPage(new PDRectangle(SIDE, SIDE));
        document.addPage(next);
        page = new PDPageContentStream(document, next, PDPageContentStream.AppendMode.APPEND, false);
        page.transform(Matrix.getRotateInstance(Math.toRadians(style.rotation()), SIDE / 2, SIDE / 2));
        page.transform(Matrix.getTranslateInstance(-SIDE / 2, -SIDE / 2));
        // Facing pages have different margins.
        left = document.getNumberOfPages() % 2 == 0 ? 15 : 60;
        y = SIDE - 20;
        rowsOnPage = 0;
        return this;
    }

    /** From here on, the text is invisible, as character recognition leaves it. */
    MadeUpPdf recognised() {
        invisible = true;
        return this;
    }

    MadeUpPdf inflowsHeaded(String heading) {
        inflow = heading;
        return this;
    }

    MadeUpPdf image() throws IOException {
        page.drawImage(
                LosslessFactory.createFromImage(document, new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY)),
                0,
                0,
                SIDE,
                SIDE);
        return this;
    }

    /** A tab in a line moves the rest of it to the right margin. */
    MadeUpPdf lines(String text) throws IOException {
        if (y < 200) {
            newPage();
        }
        for (String line : text.split("\n", -1)) {
            y -= 1.3f * style.size();
            String[] parts = line.split("\t", -1);
            for (int at = 0; at < parts.length; at++) {
                text(parts[at], left + (at == 0 ? 0 : 330 + 70 * at), y);
            }
        }
        y -= style.size();
        return this;
    }

    MadeUpPdf company() throws IOException {
        return lines("""
                \tДата (рік, місяць, число)\t\t4/1/2020
                ТОВАРИСТВО З ОБМЕЖЕНОЮ
                Пiдприємство ВІДПОВІДАЛЬНІСТЮ "ВЕРБА"\tза ЄДРПОУ\t99000011
                Вид економічної діяльності\tза КВЕД\t10.71""");
    }

    MadeUpPdf balanceTitle() throws IOException {
        return company().lines("""
                Одиниця вимiру: тис. грн. без десяткового знака (окрім розділу IV Звіту про фінансові результати,
                грошові показники якого наводяться в гривнях з копійками)
                Баланс (Звіт про фінансовий стан)
                на 30 вересня 2025 р.""");
    }

    MadeUpPdf balanceTable(String rows) throws IOException {
        return table(rows, "На початок\nзвітного перiоду", "На кiнець\nзвітного перiоду");
    }

    MadeUpPdf flowTable(String rows) throws IOException {
        return table(rows, "За звітний\nперіод", "За аналогічний період\nпопереднього року");
    }

    /** With four amounts in a row, each heading is over an inflow and an outflow. */
    MadeUpPdf table(String rows, String first, String second) throws IOException {
        boolean split = rows.lines().anyMatch(row -> row.split(";", -1).length == 6);
        headings(first, second, split);
        for (String row : rows.split("\n", -1)) {
            if (rowsOnPage++ >= style.rowsPerPage() || y < 70) {
                newPage();
                if (style.repeatsHeadings()) {
                    headings(first, second, split);
                }
            }
            List<String> cells = List.of(row.replace('~', '\n').split(";", -1));
            row(cells.get(0), cells.get(1), "7", ordered(cells.subList(2, cells.size())), false);
        }
        y -= style.size();
        return this;
    }

    private List<String> ordered(List<String> cells) {
        List<String> ordered = new ArrayList<>(cells);
        Collections.rotate(ordered, style.currentFirst() ? cells.size() / 2 : 0);
        return ordered;
    }

    private void headings(String first, String second, boolean split) throws IOException {
        if (y < 110) {
            newPage();
        }
        row("Стаття", "Код\nрядка", "Примітки", ordered(List.of(first, second)), true);
        if (split) {
            row("", "", "", List.of(inflow, "видаток", inflow, "видаток"), true);
        }
        row("1", "2", "", split ? List.of("3", "4", "5", "6") : List.of("3", "4"), true);
    }

    private void row(String name, String code, String note, List<String> amounts, boolean heading) throws IOException {
        int tall = Math.max(name.split("\n", -1).length, amounts.get(0).split("\n", -1).length);
        float height = (1.2f * tall + 0.4f) * style.size();
        int codeLine = !heading && style.drop() < 0 ? tall - 1 : 0;
        int amountLine = !heading && style.drop() > 0 ? tall - 1 : 0;
        float x = cell(name, left, NAME_WIDTH, height, 0, 0);
        x = cell(code, x, CODE_WIDTH, height, 0.5f, codeLine);
        x = style.notes() ? cell(note, x, CODE_WIDTH, height, 0.5f, amountLine) : x;
        float width = AMOUNTS_WIDTH / amounts.size();
        for (String amount : amounts) {
            String shown = heading ? amount : formatted(amount);
            if (style.bracketsAtEdges() && shown.startsWith("(")) {
                text("(", x + 1, baseline(0));
                text(")", x + width - 4, baseline(0));
                shown = shown.substring(1, shown.length() - 1);
            }
            x = cell(shown, x, width, height, heading ? 0.5f : style.align(), amountLine);
        }
        y -= height;
    }

    private String formatted(String amount) {
        return amount.isEmpty()
                ? style.blank()
                : amount.replaceAll("(?<=[0-9])(?=(?:[0-9]{3})+(?![0-9]))", style.groupMark());
    }

    private float baseline(int line) {
        return y - (1.2f * line + 1.1f) * style.size();
    }

    private float cell(String content, float x, float width, float height, float align, int line) throws IOException {
        int at = line;
        for (String part : content.split("\n", -1)) {
            float slack = width - 12 - font.getStringWidth(encoded(part)) / 1000 * style.size();
            text(part, x + 6 + align * slack, baseline(at++));
        }
        if (style.borders() == FormStyle.Borders.STROKED) {
            page.addRect(x, y - height, width, height);
            page.stroke();
        } else if (style.borders() == FormStyle.Borders.FILLED) {
            page.addRect(x, y, width, 0.5f);
            page.addRect(x, y - height, width, 0.5f);
            page.addRect(x, y - height, 0.5f, height);
            page.addRect(x + width, y - height, 0.5f, height);
            page.fill();
        }
        return x + width;
    }

    private String encoded(String text) {
        return style.typeface() == FormStyle.Typeface.LEGACY
                ? new String(text.getBytes(Charset.forName("windows-1251")), Charset.forName("windows-1252"))
                : text;
    }

    private void text(String text, float x, float baseline) throws IOException {
        for (int pass = style.typeface() == FormStyle.Typeface.OVERPRINTED ? 0 : 1;
                pass < 2 && !text.isEmpty();
                pass++) {
            page.beginText();
            page.setFont(font, style.size());
            if (invisible) {
                page.setRenderingMode(RenderingMode.NEITHER);
            }
            page.newLineAtOffset(x + 0.2f * pass, baseline);
            page.showText(encoded(text));
            page.endText();
        }
    }

    PDDocument document() {
        return document;
    }

    /** Not compressed, so that a mutation reaches the pages' commands. */
    byte[] bytes() throws IOException {
        page.close();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (document) {
            document.setDocumentId(1L);
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
        return out.toByteArray();
    }
}
