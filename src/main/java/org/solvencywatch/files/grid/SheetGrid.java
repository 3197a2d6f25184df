package org.solvencywatch.files.grid;

import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** A grid that is a sheet of a workbook. Every cell becomes the text that would have been typed into it. */
interface SheetGrid extends CellGrid {
    Text IS_HIDDEN = Text.of("the sheet is hidden", "аркуш приховано");
    Text IS_LOCKED = Text.of(
            "the workbook is locked with a password; save a copy without one",
            "книгу захищено паролем; збережіть копію без пароля");

    /** Stands for a formula that was saved with no value, to be refused: a blank or a zero would change the verdict. */
    String UNCOMPUTED = "=…";

    static Text placeOf(Text workbook, String sheetName) {
        return Text.of("{}, sheet {}", "{}, аркуш {}", workbook, SafeText.quote(sheetName));
    }

    @Override
    default Text placeOf(GridRow row) {
        return Text.of("{} row {}", "{}, рядок {}", place(), row.number());
    }
}
