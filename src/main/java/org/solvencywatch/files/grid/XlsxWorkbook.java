package org.solvencywatch.files.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.archive.ZipDirectory;
import org.solvencywatch.files.archive.ZipReader;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * Reads an XLSX file, over {@link ZipReader}. Hand-written, because the libraries need it whole in memory or on disk,
 * and put no limit on its strings and rows.
 */
public final class XlsxWorkbook {
    private static final String BOOK = "xl/workbook.xml";
    private static final int MAX_STYLES = 1 << 20;

    /**
     * The workbook-wide data that a sheet's cells refer to.
     *
     * @param dateStyles the styles that show a number as a date
     * @param stale whether the writer left formulas to be computed on opening, so that their values are not real
     */
    record SheetContext(List<String> texts, BitSet dateStyles, boolean from1904, boolean stale) {}

    private record SheetEntry(String name, String id, boolean hidden) {}

    private final ZipReader zip;
    private final Map<String, ZipDirectory.Member> parts;

    private XlsxWorkbook(ZipReader zip, Map<String, ZipDirectory.Member> parts) {
        this.zip = zip;
        this.parts = parts;
    }

    /** Null where the zip is an ordinary archive. */
    public static @Nullable XlsxWorkbook in(ZipReader zip) throws IOException, UnreadableException {
        Map<String, ZipDirectory.Member> parts = new HashMap<>();
        try (ZipDirectory members = zip.members()) {
            ZipDirectory.Member member = members.next();
            for (int seen = 0; member != null && seen < ReadLimits.WORKBOOK_PARTS; seen++, member = members.next()) {
                parts.put(key(member.name()), member);
            }
        }
        if (parts.containsKey(BOOK)) {
            return new XlsxWorkbook(zip, parts);
        }
        if (parts.containsKey("[content_types].xml")
                || (parts.containsKey("content.xml") && parts.containsKey("mimetype"))) {
            throw new UnreadableException(
                    "it is an office document other than XLSX, such as ODS, XLSB or DOCX; save it as XLSX or CSV",
                    "це офісний документ іншого формату, як-от ODS, XLSB чи DOCX; збережіть його як XLSX або CSV");
        }
        return null;
    }

    private static String key(String path) {
        return SafeText.cut(path, 300).replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** The visible sheets. A hidden one is often an old draft, which must not be read as a correction. */
    public List<XlsxGrid> sheets(Text name, BiConsumer<Text, Text> passedOver) throws IOException, UnreadableException {
        List<SheetEntry> listed = new ArrayList<>();
        boolean from1904 = false;
        boolean stale = false;
        try (XlsxPartReader book = open(BOOK)) {
            for (String tag = book.nextIn(0); tag != null; tag = book.nextIn(0)) {
                from1904 |= tag.equals("workbookPr") && book.isOn("date1904");
                stale |= tag.equals("calcPr") && book.isOn("fullCalcOnLoad");
                if (tag.equals("sheet")) {
                    WorkbookLimiter.requireFewParts(listed.size());
                    listed.add(new SheetEntry(
                            SafeText.cut(book.attribute("name"), 100),
                            key(book.attribute("id")),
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
        List<XlsxGrid> sheets = new ArrayList<>();
        for (SheetEntry sheet : listed) {
            Text place = SheetGrid.placeOf(name, sheet.name());
            if (sheet.hidden()) {
                passedOver.accept(place, SheetGrid.IS_HIDDEN);
            } else {
                sheets.add(new XlsxGrid(
                        place,
                        sheet.name(),
                        content(targets.getOrDefault(sheet.id(), "sheet " + sheet.name())),
                        shared));
            }
        }
        return sheets;
    }

    /** The path of each part, by its id and by its kind. */
    private Map<String, String> targets() throws IOException, UnreadableException {
        Map<String, String> targets = new HashMap<>();
        try (XlsxPartReader links = open("xl/_rels/workbook.xml.rels")) {
            for (String tag = links.nextIn(0); tag != null; tag = links.nextIn(0)) {
                WorkbookLimiter.requireFewParts(targets.size());
                String target = links.attribute("Target");
                String path = key(target.startsWith("/") ? target : "xl/" + target);
                String kind = links.attribute("Type");
                targets.put(key(links.attribute("Id")), path);
                targets.put(SafeText.cut(kind.substring(kind.lastIndexOf('/') + 1), 50), path);
            }
        }
        return targets;
    }

    private List<String> texts(String path) throws IOException, UnreadableException {
        List<String> texts = new ArrayList<>();
        if (!parts.containsKey(path)) {
            return texts;
        }
        try (XlsxPartReader part = open(path)) {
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
        if (!parts.containsKey(path)) {
            return styles;
        }
        Map<String, Boolean> formats = new HashMap<>();
        try (XlsxPartReader part = open(path)) {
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

    private XlsxPartReader open(String path) throws IOException, UnreadableException {
        return new XlsxPartReader(content(path).withoutProgress());
    }

    private FileContent content(String path) throws IOException, UnreadableException {
        ZipDirectory.Member part = parts.get(path);
        if (part == null) {
            throw new UnreadableException(
                    "the workbook is damaged: it lacks {}",
                    "книгу пошкоджено: у ній бракує частини {}",
                    SafeText.quote(path));
        }
        return zip.streamed(part);
    }
}
