package org.solvencywatch.files.grid;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.ReadCallback;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** A CSV file or a worksheet, as rows of cells that can be read more than once. */
public interface CellGrid {
    /** The file and the sheet, for messages. */
    Text place();

    Text placeOf(GridRow row);

    default GridOrigin origin() {
        return GridOrigin.CELLS;
    }

    /** Null for delimited text, whose rows can also have too few cells or too many. */
    @Nullable
    String sheetName();

    /** Reads every row. Only the {@code last} pass reports progress. */
    void rows(boolean last, ReadCallback<GridRow> reading) throws IOException, UnreadableException;

    /** The merged cells that span more than one row. It can cost a pass over the sheet. */
    default List<MergedRange> mergedAcrossRows() throws IOException, UnreadableException {
        return List.of();
    }
}
