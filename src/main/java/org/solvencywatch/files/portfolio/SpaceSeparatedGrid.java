package org.solvencywatch.files.portfolio;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.CsvGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.ReadCallback;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Typed lines such as {@code 12345678 1 200,5}, as two cells: the first word, and the rest. */
record SpaceSeparatedGrid(CsvGrid lines) implements CellGrid {
    @Override
    public Text place() {
        return lines.place();
    }

    @Override
    public Text placeOf(GridRow row) {
        return lines.placeOf(row);
    }

    @Override
    public @Nullable String sheetName() {
        return null;
    }

    @Override
    public void rows(boolean last, ReadCallback<GridRow> reading) throws IOException, UnreadableException {
        lines.rows(
                last,
                row -> reading.read(new GridRow(
                        row.number(),
                        List.of(String.join(" ", row.cells()).split("\\h+", 2)),
                        row.typed(),
                        row.fault())));
    }
}
