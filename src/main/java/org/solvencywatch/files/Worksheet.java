package org.solvencywatch.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.solvencywatch.filing.Excerpt;

/** A sheet of a workbook as a grid. Every cell becomes the text that would have been typed into it. */
record Worksheet(String place, String sheetName, Content content, Workbook.Shared shared) implements Grid {
    private static final int DAYS_TO_1904 = 1462;
    private static final int LAST_DAY = 2_958_465;

    /** All that a spreadsheet shows; the digits after these are noise from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    @Override
    public String placeOf(TableRow row) {
        return place + " row " + row.number();
    }

    @Override
    public void rows(boolean last, Reading<TableRow> reading) throws IOException, Unreadable {
        try (WorkbookPart part = new WorkbookPart(last ? content : content.quiet())) {
            long number = 0;
            for (String tag = part.nextIn(0); tag != null; tag = part.nextIn(0)) {
                if (tag.equals("row") && part.depth() == 3) {
                    number = index(part.attribute("r")) < 0 ? number + 1 : index(part.attribute("r"));
                    TableRow row = row(part, number);
                    if (row.extent() > 0) {
                        reading.read(row);
                    }
                }
            }
        }
    }

    private TableRow row(WorkbookPart part, long number) throws Unreadable {
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        int depth = part.depth();
        int next = 0;
        long length = 0;
        for (String tag = part.nextIn(depth); tag != null; tag = part.nextIn(depth)) {
            if (!tag.equals("c")) {
                continue;
            }
            int column = column(part.attribute("r"), next);
            if (column < next || column >= Bounds.COLUMNS || length > Bounds.LINE_LENGTH) {
                throw new Unreadable(
                        "row " + number + " is damaged or too long at cell " + Excerpt.of(part.attribute("r")));
            }
            next = column + 1;
            String kind = part.attribute("t");
            String value = value(part, kind);
            length += value.length();
            if (!value.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(value);
                typed.set(column, kind.isEmpty() || kind.equals("n"));
            }
        }
        return new TableRow(number, cells, typed, null);
    }

    private String value(WorkbookPart part, String kind) throws Unreadable {
        boolean date = shared.dateStyles().get(Math.max(0, index(part.attribute("s"))));
        String formula = null;
        String value = null;
        int depth = part.depth();
        for (String tag = part.nextIn(depth); tag != null; tag = part.nextIn(depth)) {
            switch (tag) {
                case "f" -> formula = "=" + part.text();
                case "v" -> value = part.text();
                case "is" -> value = part.richText();
                default -> {}
            }
        }
        // Taken for a blank or a zero, a total that was never computed would change the verdict.
        if (formula != null
                && (value == null
                        || (value.isEmpty() && !kind.equals("str"))
                        || (shared.stale() && value.equals("0")))) {
            return formula;
        }
        if (value == null || value.isEmpty()) {
            return "";
        }
        return switch (kind) {
            case "", "n" -> number(value, date);
            case "s" -> sharedText(value);
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> Cells.stripped(value);
        };
    }

    private String sharedText(String value) throws Unreadable {
        if (index(value) < 0 || index(value) >= shared.texts().size()) {
            throw new Unreadable("the workbook is damaged: it has no text number " + Excerpt.of(value));
        }
        return shared.texts().get(index(value));
    }

    /** A date stays one, because a spreadsheet makes 1 May of a typed 1.5, and that must not pass for 45778. */
    private String number(String value, boolean date) {
        Numeral numeral = !date && value.length() <= 15 && Cells.isDigits(value) ? null : Numeral.of(value);
        if (numeral == null) {
            return value;
        }
        BigDecimal number = numeral.value(DecimalMark.POINT);
        if (date && number.signum() > 0 && number.doubleValue() < LAST_DAY) {
            return Dates.ofSerial(number.doubleValue() + (shared.from1904() ? DAYS_TO_1904 : 0))
                    .toString()
                    .replace("T00:00", "")
                    .replaceFirst("^(.{10}):", "$1T00:00:");
        }
        return number.round(SHOWN).stripTrailingZeros().toPlainString();
    }

    /** -1 where it is no number. */
    private static int index(String text) {
        return text.length() <= 9 && Cells.isDigits(text) ? Integer.parseInt(text) : -1;
    }

    private static int column(String reference, int otherwise) {
        int column = 0;
        for (int at = 0; at < Math.min(reference.length(), 4) && Character.isLetter(reference.charAt(at)); at++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }
}
