package org.solvencywatch.files.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.DecimalMark;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadCallback;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** A sheet of an XLSX workbook, parsed again on every pass. */
record XlsxGrid(Text place, String sheetName, FileContent content, XlsxWorkbook.SheetContext shared)
        implements SheetGrid {
    private static final Pattern RANGE = Pattern.compile("(?i)([A-Z]{1,3})([0-9]{1,8}):([A-Z]{1,3})([0-9]{1,8})");

    @Override
    public void rows(boolean last, ReadCallback<GridRow> reading) throws IOException, UnreadableException {
        try (WorkbookPartReader part = new WorkbookPartReader(last ? content : content.withoutProgress())) {
            long number = 0;
            for (String tag = part.nextIn(0); tag != null; tag = part.nextIn(0)) {
                if (tag.equals("row") && part.depth() == 3) {
                    number = index(part.attribute("r")) < 0 ? number + 1 : index(part.attribute("r"));
                    GridRow row = row(part, number);
                    if (row.extent() > 0) {
                        reading.read(row);
                    }
                }
            }
        }
    }

    @Override
    public List<MergedRange> mergedAcrossRows() throws IOException, UnreadableException {
        List<MergedRange> merged = new ArrayList<>();
        try (WorkbookPartReader part = new WorkbookPartReader(content.withoutProgress())) {
            for (String tag = part.nextIn(0); tag != null; tag = part.nextIn(0)) {
                MergedRange range = tag.equals("mergeCell") ? range(part.attribute("ref")) : null;
                if (range != null && range.spansRows()) {
                    merged.add(range);
                    WorkbookLimiter.requireFewMerged(merged.size());
                }
            }
        }
        return merged;
    }

    private static @Nullable MergedRange range(String reference) {
        Matcher corners = RANGE.matcher(reference.replace("$", ""));
        return corners.matches()
                ? new MergedRange(
                        index(corners.group(2)),
                        index(corners.group(4)),
                        column(corners.group(1), 0),
                        column(corners.group(3), 0))
                : null;
    }

    private GridRow row(WorkbookPartReader part, long number) throws UnreadableException {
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
            if (column < next || column >= ReadLimits.COLUMNS || length > ReadLimits.LINE_LENGTH) {
                throw new UnreadableException(
                        "row {} is damaged or too long at cell {}",
                        "рядок {} пошкоджений або задовгий (клітинка {})",
                        number,
                        SafeText.quote(part.attribute("r")));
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
        return new GridRow(number, cells, typed, null);
    }

    private String value(WorkbookPartReader part, String kind) throws UnreadableException {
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
        // An uncomputed formula is returned as text, to be refused: as a blank or a zero it would change the verdict.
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
            default -> CellParser.stripped(value);
        };
    }

    private String sharedText(String value) throws UnreadableException {
        if (index(value) < 0 || index(value) >= shared.texts().size()) {
            throw new UnreadableException(
                    "the workbook is damaged: it has no text number {}",
                    "книгу пошкоджено: у ній немає тексту з номером {}",
                    SafeText.quote(value));
        }
        return shared.texts().get(index(value));
    }

    private String number(String value, boolean date) {
        WrittenNumber numeral =
                !date && value.length() <= 15 && CellParser.isDigits(value) ? null : WrittenNumber.of(value);
        if (numeral == null) {
            return value;
        }
        BigDecimal number = numeral.value(DecimalMark.POINT);
        return date && SheetNumbers.isDay(number.doubleValue())
                ? SheetNumbers.date(number.doubleValue(), shared.from1904())
                : SheetNumbers.plain(number);
    }

    /** -1 where it is no number. */
    private static int index(String text) {
        return text.length() <= 9 && CellParser.isDigits(text) ? Integer.parseInt(text) : -1;
    }

    private static int column(String reference, int otherwise) {
        int column = 0;
        for (int at = 0; at < Math.min(reference.length(), 4) && Character.isLetter(reference.charAt(at)); at++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }
}
