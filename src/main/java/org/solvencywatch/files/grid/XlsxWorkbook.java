package org.solvencywatch.files.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.solvencywatch.files.archive.ZipReader;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * Reads an XLSX file, over {@link ZipReader}. Hand-written, because the libraries need it whole in memory or on disk,
 * and put no limit on its strings and rows.
 */
final class XlsxWorkbook implements ZippedWorkbook {
    static final String BOOK = "xl/workbook.xml";
    private static final int MAX_STYLES = 1 << 20;

    /**
     * The workbook-wide data that a sheet's cells refer to.
     *
     * @param dateStyles the styles that show a number as a date
     * @param stale whether the writer left formulas to be computed on opening, so that their values are not real
     */
    record SheetContext(List<String> texts, BitSet dateStyles, boolean from1904, boolean stale) {}

    private record SheetEntry(String name, String id, boolean hidden) {}

    private final WorkbookParts parts;

    XlsxWorkbook(WorkbookParts parts) {
        this.parts = parts;
    }

    @Override
    public List<CellGrid> sheets(Text name, BiConsumer<Text, Text> passedOver) throws IOException, UnreadableException {
        List<SheetEntry> listed = new ArrayList<>();
        boolean from1904 = false;
        boolean stale = false;
        try (WorkbookPartReader book = parts.open(BOOK)) {
            for (String tag = book.nextIn(0); tag != null; tag = book.nextIn(0)) {
                from1904 |= tag.equals("workbookPr") && book.isOn("date1904");
                stale |= tag.equals("calcPr") && book.isOn("fullCalcOnLoad");
                if (tag.equals("sheet")) {
                    WorkbookLimiter.requireFewParts(listed.size());
                    listed.add(new SheetEntry(
                            SafeText.cut(book.attribute("name"), 100),
                            WorkbookParts.key(book.attribute("id")),
                            book.attribute("state").endsWith("idden")));
                }
            }
        }
        Map<String, String> targets = targets();
        SheetContext shared = new SheetContext(
                texts(targets.getOrDefault("sharedStrings", "xl/sharedstrings.xml")),
                dateStyles(targets.getOrDefault("styles", "xl/styles.xml")),
                from1904,
                stale);
        List<CellGrid> sheets = new ArrayList<>();
        for (SheetEntry sheet : listed) {
            Text place = SheetGrid.placeOf(name, sheet.name());
            if (sheet.hidden()) {
                passedOver.accept(place, SheetGrid.IS_HIDDEN);
            } else {
                sheets.add(new XlsxGrid(
                        place,
                        sheet.name(),
                        parts.content(targets.getOrDefault(sheet.id(), "sheet " + sheet.name())),
                        shared));
            }
        }
        return sheets;
    }

    /** The path of each part, by its id and by its kind. */
    private Map<String, String> targets() throws IOException, UnreadableException {
        Map<String, String> targets = new HashMap<>();
        try (WorkbookPartReader links = parts.open("xl/_rels/workbook.xml.rels")) {
            for (String tag = links.nextIn(0); tag != null; tag = links.nextIn(0)) {
                WorkbookLimiter.requireFewParts(targets.size());
                String target = links.attribute("Target");
                String path = WorkbookParts.key(target.startsWith("/") ? target : "xl/" + target);
                String kind = links.attribute("Type");
                targets.put(WorkbookParts.key(links.attribute("Id")), path);
                targets.put(SafeText.cut(kind.substring(kind.lastIndexOf('/') + 1), 50), path);
            }
        }
        return targets;
    }

    private List<String> texts(String path) throws IOException, UnreadableException {
        List<String> texts = new ArrayList<>();
        if (!parts.has(path)) {
            return texts;
        }
        try (WorkbookPartReader part = parts.open(path)) {
            WorkbookLimiter limiter = new WorkbookLimiter();
            for (String tag = part.nextIn(0); tag != null; tag = part.nextIn(0)) {
                if (tag.equals("si")) {
                    texts.add(limiter.hold(part.richText()));
                }
            }
        }
        return texts;
    }

    private BitSet dateStyles(String path) throws IOException, UnreadableException {
        BitSet styles = new BitSet();
        if (!parts.has(path)) {
            return styles;
        }
        Map<String, Boolean> formats = new HashMap<>();
        try (WorkbookPartReader part = parts.open(path)) {
            String section = "";
            int style = 0;
            for (String tag = part.nextIn(0); tag != null && style < MAX_STYLES; tag = part.nextIn(0)) {
                section = part.depth() == 2 ? tag : section;
                String id = SafeText.cut(part.attribute("numFmtId"), 10);
                if (tag.equals("numFmt") && section.equals("numFmts")) {
                    WorkbookLimiter.requireFewParts(formats.size());
                    formats.put(id, SheetNumbers.showsDate(part.attribute("formatCode")));
                } else if (tag.equals("xf") && section.equals("cellXfs")) {
                    styles.set(
                            style++,
                            formats.getOrDefault(
                                    id, id.matches("[0-9]{2}") && SheetNumbers.isBuiltInDate(Integer.parseInt(id))));
                }
            }
        }
        return styles;
    }
}
