package org.solvencywatch.files.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.tag.FormLabel;

/** The layouts of a table, detected from its header row. */
public enum TableLayout {
    WIDE,
    LONG,
    PRINTED;

    private static final Set<HeaderField> IDENTITY =
            EnumSet.of(HeaderField.COMPANY, HeaderField.YEAR, HeaderField.PERIOD);

    /** Null where the row is not a header row. */
    public static @Nullable TableLayout of(GridRow row) {
        // A quick exit: nearly every data row has an amount.
        if (row.cells().stream().anyMatch(TableLayout::isAmount)) {
            return null;
        }
        List<String> cells = row.filled();
        List<String> known = cells.stream().filter(HeaderField::isKnown).toList();
        boolean identified = identifies(known);
        if (identified ? cells.stream().anyMatch(TableLayout::headsWideColumn) : isAllLines(cells, known)) {
            return WIDE;
        }
        boolean hasLines = known.stream().anyMatch(HeaderField.LINE::isOwnName)
                || (known.stream().anyMatch(HeaderField.LINE::goesBy)
                        && cells.stream().anyMatch(PrintedColumns::couldHead));
        // On a printed form "Звітний період" heads amounts.
        return !hasLines
                ? null
                : identifies(known.stream()
                                .filter(cell -> !PrintedColumns.couldHead(cell))
                                .toList())
                        ? LONG
                        : PRINTED;
    }

    /** Whether the row names a company or a period but no amounts. Reading it as wide then gives a precise error. */
    static boolean isNearlyWide(GridRow row) {
        return row.extent() > 1
                && identifies(row.filled().stream().filter(HeaderField::isKnown).toList());
    }

    private static boolean identifies(List<String> known) {
        return IDENTITY.stream().anyMatch(heading -> known.stream().anyMatch(heading::goesBy));
    }

    private static boolean isAmount(String cell) {
        return WrittenNumber.of(cell) != null && LineCodeParser.inCell(cell) == 0 && !LineCodeParser.isOld(cell);
    }

    /** Five lines of Form 2 have codes that look like years, which a title or a printed form may also hold. */
    private static boolean headsWideColumn(String cell) {
        return (LineCodeParser.headsAKnownLine(cell) && !cell.matches("201[0-4]"))
                || AmountTarget.FactKey.named(cell) != null
                || HeaderField.WITHDRAWN.isOwnName(cell);
    }

    /** Whether it heads a table of amounts alone, whose company and period come from flags. */
    private static boolean isAllLines(List<String> cells, List<String> known) {
        long lines =
                cells.stream().filter(TableLayout::headsWideColumn).distinct().count();
        return lines >= 2
                && lines
                                + known.size()
                                + cells.stream().filter(TableLayout::isOfExport).count()
                        == cells.size();
    }

    /** A form's code or name, or a tag that has a meaning only on some forms. */
    private static boolean isOfExport(String cell) {
        return FormLabel.isHeading(cell) || (AmountTag.inExport(cell) != null && !headsWideColumn(cell));
    }

    TableReader open(GridRow headings, TableTitle title, TableContext context) throws UnreadableException {
        return switch (this) {
            case WIDE -> new WideTableReader(headings, title, context);
            case LONG -> new LongTableReader(headings, title, context);
            case PRINTED ->
                TaggedRowScanner.hasTags(headings, context.grid())
                        ? new LongTableReader(headings, title, context)
                        : new PrintedFormReader(headings, title, context);
        };
    }
}
