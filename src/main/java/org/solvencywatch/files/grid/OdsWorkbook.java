package org.solvencywatch.files.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * Reads an ODS file in one pass of the XML parser. The ODS libraries build every repeated cell in memory, and SODS
 * misreads numbers with an exponent.
 */
final class OdsWorkbook implements ZippedWorkbook {
    private static final String CONTENT = "content.xml";
    private static final String MANIFEST = "meta-inf/manifest.xml";

    /** Deeper tables are not sheets: they are in drawings, or hold the cached data of links. */
    private static final int SHEET_DEPTH = 4;

    private final WorkbookParts parts;

    OdsWorkbook(WorkbookParts parts) {
        this.parts = parts;
    }

    @Override
    public List<CellGrid> sheets(Text name, BiConsumer<Text, Text> passedOver) throws IOException, UnreadableException {
        requireUnlocked();
        if (parts.size(CONTENT) > ReadLimits.ODS_CONTENT_BYTES) {
            throw new UnreadableException(
                    "its sheets unpack to more than {}; save it as XLSX or CSV",
                    "аркуші книги після розпакування займають понад {}; збережіть її як XLSX або CSV",
                    ReadLimits.format(ReadLimits.ODS_CONTENT_BYTES));
        }
        List<CellGrid> sheets = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        WorkbookLimiter limiter = new WorkbookLimiter();
        try (WorkbookPartReader part = new WorkbookPartReader(parts.content(CONTENT))) {
            String style = "";
            int count = 0;
            for (String tag = part.nextIn(0); tag != null; tag = part.nextIn(0)) {
                if (tag.equals("style")) {
                    style = part.attribute("name");
                } else if (tag.equals("table-properties")
                        && part.attribute("display").equals("false")) {
                    hiddenStyles.add(limiter.hold(style));
                } else if (tag.equals("table") && part.depth() == SHEET_DEPTH) {
                    WorkbookLimiter.requireFewParts(++count);
                    String sheet = SafeText.cut(part.attribute("name"), 100);
                    if (hiddenStyles.contains(part.attribute("style-name"))) {
                        passedOver.accept(SheetGrid.placeOf(name, sheet), SheetGrid.IS_HIDDEN);
                    } else {
                        sheets.add(new OdsSheetReader(part, limiter).read().build(name, sheet));
                    }
                }
            }
        }
        return sheets;
    }

    private void requireUnlocked() throws IOException, UnreadableException {
        if (!parts.has(MANIFEST)) {
            return;
        }
        try (WorkbookPartReader manifest = parts.open(MANIFEST)) {
            for (String tag = manifest.nextIn(0); tag != null; tag = manifest.nextIn(0)) {
                if (tag.equals("encryption-data")) {
                    throw new UnreadableException(SheetGrid.IS_LOCKED);
                }
            }
        }
    }
}
