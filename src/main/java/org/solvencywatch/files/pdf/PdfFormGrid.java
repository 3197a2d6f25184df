package org.solvencywatch.files.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.ReadCallback;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.i18n.Text;

/** One form of a PDF, as the rows that a sheet with that form would have. */
final class PdfFormGrid implements CellGrid {
    private final Text file;
    private final List<GridRow> rows = new ArrayList<>();
    private final List<Integer> pages = new ArrayList<>();
    private GridOrigin origin = GridOrigin.PAGE_TEXT;

    PdfFormGrid(Text file) {
        this.file = file;
    }

    void add(PageLayout page, List<String> cells, @Nullable Text fault) {
        rows.add(new GridRow(rows.size(), cells, new BitSet(0), fault));
        pages.add(page.number());
        if (page.origin() == GridOrigin.RECOGNISED_TEXT) {
            origin = GridOrigin.RECOGNISED_TEXT;
        }
    }

    static Text placeOf(Text file, int page) {
        return Text.of("{}, page {}", "{}, сторінка {}", file, page);
    }

    @Override
    public Text place() {
        return placeOf(file, pages.get(0));
    }

    @Override
    public Text placeOf(GridRow row) {
        return placeOf(file, pages.get((int) row.number()));
    }

    @Override
    public GridOrigin origin() {
        return origin;
    }

    @Override
    public String sheetName() {
        return "";
    }

    @Override
    public void rows(boolean last, ReadCallback<GridRow> reading) throws IOException, UnreadableException {
        for (GridRow row : rows) {
            reading.read(row);
        }
    }
}
