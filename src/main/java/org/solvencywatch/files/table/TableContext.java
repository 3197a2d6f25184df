package org.solvencywatch.files.table;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountUnit;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;

/**
 * What a table's reader needs from its file: the grid, the user's flags and the first pass's findings.
 *
 * @param sink discards everything until the last pass
 * @param earlier the title of the sheets before this one
 */
record TableContext(
        CellGrid grid,
        ReadOptions options,
        FirstPassFindings survey,
        FilingSink sink,
        TableTitle earlier,
        Set<String> notesGiven) {
    /** Gives each note once, since every page of a form would repeat it. */
    private void note(String message) {
        if (notesGiven.add(message)) {
            sink.note(grid.place(), message);
        }
    }

    /** The title's value overrides the flag's, with a note if they differ. */
    private <T> T over(String flag, T titled, @Nullable T given) {
        if (given != null && !titled.equals(given)) {
            note("its " + flag + " is " + titled + ", as it says itself, and not the " + given + " of --" + flag);
        }
        return titled;
    }

    private static <T> T required(String flag, @Nullable T given, String columns) throws UnreadableException {
        if (given == null) {
            throw new UnreadableException("neither a column nor the title gives the " + flag + "; add a column "
                    + columns + ", or give --" + flag);
        }
        return given;
    }

    /** No note if the title differs from --company, which also selects one company from many. */
    String company(TableTitle title) throws UnreadableException {
        String titled = title.one(HeaderField.COMPANY, options.company());
        return titled != null
                ? titled
                : required("company", options.company(), "company_id, edrpou or ЄДРПОУ")
                        .value();
    }

    /** A bare date in the title may be the day of signing, so it is the last resort, and draws a note. */
    Period period(TableTitle title) throws UnreadableException {
        Period titled = title.period(options.period());
        if (titled != null) {
            return over("period", titled, options.period());
        }
        String date = options.period() == null ? title.one(HeaderField.DATE, null) : null;
        if (date == null) {
            return required("period", options.period(), "year or period");
        }
        note("the title's date " + SafeText.quote(date)
                + " is taken as the end of the period; if it is not, give --period");
        return PeriodParser.whole("the title's date", date);
    }

    AmountUnit unit(TableTitle title) throws UnreadableException {
        String titled = title.one(HeaderField.UNIT, options.unit());
        if (titled != null) {
            AmountUnit unit = over("unit", AmountUnit.named("the title's unit", titled), options.unit());
            if (unit != AmountUnit.THOUSANDS) {
                note("its amounts are read as " + unit + ", as its title says");
            }
            return unit;
        }
        if (options.unit() != null) {
            return options.unit();
        }
        if (!Set.of(AmountUnit.THOUSANDS.toString()).containsAll(earlier.all(HeaderField.UNIT))) {
            throw new UnreadableException(
                    "an earlier sheet speaks of " + String.join(" and ", earlier.all(HeaderField.UNIT))
                            + ", and this one names no unit; name it in a title, or give --unit");
        }
        return AmountUnit.THOUSANDS;
    }

    void noteRemark(GridRow row) {
        sink.note(
                grid.placeOf(row),
                "taken for a remark, and not read: " + SafeText.quote(String.join(" ", row.filled())));
    }

    void noteLeftOut(List<String> headings) {
        if (!headings.isEmpty()) {
            note("columns left out: " + SafeText.cut(String.join(", ", headings), 500));
        }
    }
}
