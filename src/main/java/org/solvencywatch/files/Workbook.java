package org.solvencywatch.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;

/**
 * An XLSX file. It is read here, over {@link ZipArchive}, because the libraries want it whole in memory or on disk, and
 * put no bound on its texts and rows.
 */
final class Workbook {
    private static final String BOOK = "xl/workbook.xml";
    private static final int TEXT_OVERHEAD = 48;
    private static final int MOST_STYLES = 1 << 20;

    /**
     * What its sheets need to make sense of their cells.
     *
     * @param dateStyles the styles that show a number as a date
     * @param stale its writer asks for the formulas to be computed on opening, and so did not compute them itself
     */
    record Shared(List<String> texts, BitSet dateStyles, boolean from1904, boolean stale) {}

    private record Listed(String name, String id, boolean hidden) {}

    private final ZipArchive zip;
    private final Map<String, ZipDirectory.Member> parts;

    private Workbook(ZipArchive zip, Map<String, ZipDirectory.Member> parts) {
        this.zip = zip;
        this.parts = parts;
    }

    /** Null where the zip is an ordinary archive. */
    static @Nullable Workbook in(ZipArchive zip) throws IOException, Unreadable {
        Map<String, ZipDirectory.Member> parts = new HashMap<>();
        try (ZipDirectory members = zip.members()) {
            ZipDirectory.Member member = members.next();
            for (int seen = 0; member != null && seen < Bounds.WORKBOOK_PARTS; seen++, member = members.next()) {
                parts.put(key(member.name()), member);
            }
        }
        if (parts.containsKey(BOOK)) {
            return new Workbook(zip, parts);
        }
        if (parts.containsKey("[content_types].xml")
                || (parts.containsKey("content.xml") && parts.containsKey("mimetype"))) {
            throw new Unreadable(
                    "it is an office document other than XLSX, such as ODS, XLSB or DOCX; save it as XLSX or CSV");
        }
        return null;
    }

    private static String key(String path) {
        return Excerpt.cut(path, 300).replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** A hidden sheet is often an old draft, which must not pass for a correction. */
    List<Worksheet> sheets(String name, FilingSink sink) throws IOException, Unreadable {
        List<Listed> listed = new ArrayList<>();
        boolean from1904 = false;
        boolean stale = false;
        try (WorkbookPart book = open(BOOK)) {
            for (String tag = book.nextIn(0); tag != null; tag = book.nextIn(0)) {
                from1904 |= tag.equals("workbookPr") && book.isOn("date1904");
                stale |= tag.equals("calcPr") && book.isOn("fullCalcOnLoad");
                if (tag.equals("sheet")) {
                    requireFew(listed.size());
                    listed.add(new Listed(
                            Excerpt.cut(book.attribute("name"), 100),
                            key(book.attribute("id")),
                            book.attribute("state").endsWith("idden")));
                }
            }
        }
        Map<String, String> targets = targets();
        Shared shared = new Shared(
                texts(targets.getOrDefault("sharedStrings", "xl/sharedstrings.xml")),
                dateStyles(targets.getOrDefault("styles", "xl/styles.xml")),
                from1904,
                stale);
        List<Worksheet> sheets = new ArrayList<>();
        for (Listed sheet : listed) {
            String place = name + ", sheet " + Excerpt.of(sheet.name());
            if (sheet.hidden()) {
                sink.passedOver(place, "the sheet is hidden");
            } else {
                sheets.add(new Worksheet(
                        place,
                        sheet.name(),
                        content(targets.getOrDefault(sheet.id(), "sheet " + sheet.name())),
                        shared));
            }
        }
        return sheets;
    }

    /** The path of each part, by its id and by its kind. */
    private Map<String, String> targets() throws IOException, Unreadable {
        Map<String, String> targets = new HashMap<>();
        try (WorkbookPart links = open("xl/_rels/workbook.xml.rels")) {
            for (String tag = links.nextIn(0); tag != null; tag = links.nextIn(0)) {
                requireFew(targets.size());
                String target = links.attribute("Target");
                String path = key(target.startsWith("/") ? target : "xl/" + target);
                String kind = links.attribute("Type");
                targets.put(key(links.attribute("Id")), path);
                targets.put(Excerpt.cut(kind.substring(kind.lastIndexOf('/') + 1), 50), path);
            }
        }
        return targets;
    }

    private List<String> texts(String path) throws IOException, Unreadable {
        List<String> texts = new ArrayList<>();
        if (!parts.containsKey(path)) {
            return texts;
        }
        try (WorkbookPart part = open(path)) {
            long weight = 0;
            for (String tag = part.nextIn(0); tag != null; tag = part.nextIn(0)) {
                if (tag.equals("si")) {
                    String text = part.richText();
                    texts.add(text);
                    weight += TEXT_OVERHEAD + 2L * text.length();
                }
                if (weight > Bounds.WORKBOOK_TEXT_BYTES) {
                    throw new Unreadable("its texts take more than " + Bounds.spell(Bounds.WORKBOOK_TEXT_BYTES)
                            + "; save it as CSV");
                }
            }
        }
        return texts;
    }

    private BitSet dateStyles(String path) throws IOException, Unreadable {
        BitSet styles = new BitSet();
        if (!parts.containsKey(path)) {
            return styles;
        }
        Map<String, Boolean> formats = new HashMap<>();
        try (WorkbookPart part = open(path)) {
            String section = "";
            int style = 0;
            for (String tag = part.nextIn(0); tag != null && style < MOST_STYLES; tag = part.nextIn(0)) {
                section = part.depth() == 2 ? tag : section;
                String id = Excerpt.cut(part.attribute("numFmtId"), 10);
                if (tag.equals("numFmt") && section.equals("numFmts")) {
                    requireFew(formats.size());
                    formats.put(id, showsDate(part.attribute("formatCode")));
                } else if (tag.equals("xf") && section.equals("cellXfs")) {
                    styles.set(style++, formats.getOrDefault(id, id.matches("1[4-7]|22")));
                }
            }
        }
        return styles;
    }

    private static boolean showsDate(String format) {
        return Excerpt.cut(format, 255)
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "")
                .matches("(?is).*(?:[dy]|mmm).*");
    }

    private static void requireFew(int count) throws Unreadable {
        if (count > Bounds.WORKBOOK_PARTS) {
            throw new Unreadable("the workbook has more than " + Bounds.WORKBOOK_PARTS + " sheets, parts or formats");
        }
    }

    private WorkbookPart open(String path) throws IOException, Unreadable {
        return new WorkbookPart(content(path).quiet());
    }

    private Content content(String path) throws IOException, Unreadable {
        ZipDirectory.Member part = parts.get(path);
        if (part == null) {
            throw new Unreadable("the workbook is damaged: it lacks " + Excerpt.of(path));
        }
        return zip.streamed(part);
    }
}
