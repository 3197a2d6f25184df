package org.solvencywatch.files.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.solvencywatch.files.io.ReadCallback;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** A sheet held in memory, with its cells in the order of rows and columns. */
record StoredGrid(Text place, String sheetName, List<StoredCell> cells, List<MergedRange> mergedAcrossRows)
        implements SheetGrid {
    @Override
    public void rows(boolean last, ReadCallback<GridRow> reading) throws IOException, UnreadableException {
        for (int at = 0; at < cells.size(); ) {
            int number = cells.get(at).row();
            List<String> row = new ArrayList<>();
            BitSet typed = new BitSet();
            for (; at < cells.size() && cells.get(at).row() == number; at++) {
                StoredCell cell = cells.get(at);
                row.addAll(Collections.nCopies(cell.column() - row.size(), ""));
                row.add(cell.shown());
                typed.set(cell.column(), cell.isNumber());
            }
            reading.read(new GridRow(number, row, typed, null));
        }
    }
}
