package org.solvencywatch.files;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shapes of a table, told by its row of headings. */
enum Layout {
    WIDE,
    LONG,
    PRINTED;

    private static final Set<Heading> IDENTITY = EnumSet.of(Heading.COMPANY, Heading.YEAR, Heading.PERIOD);

    /** Null where the row is not one of headings. */
    static @Nullable Layout of(TableRow row) {
        // Nearly every row of data shows itself by its first number.
        if (row.cells().stream().anyMatch(Layout::isAmount)) {
            return null;
        }
        List<String> cells = row.filled();
        List<String> known = cells.stream().filter(Heading::isKnown).toList();
        boolean identified = identifies(known);
        if (identified ? cells.stream().anyMatch(Layout::headsWideColumn) : isAllLines(cells, known)) {
            return WIDE;
        }
        boolean hasLines = known.stream().anyMatch(Heading.LINE::isOwnName)
                || (known.stream().anyMatch(Heading.LINE::goesBy)
                        && cells.stream().anyMatch(AmountColumns::couldHead));
        // On a printed form "Звітний період" heads amounts.
        return !hasLines
                ? null
                : identifies(known.stream()
                                .filter(cell -> !AmountColumns.couldHead(cell))
                                .toList())
                        ? LONG
                        : PRINTED;
    }

    /** Headings that name a company or a period but no layout's amounts. Read as wide, they say what is wrong. */
    static boolean isNearlyWide(TableRow row) {
        return row.extent() > 1
                && identifies(row.filled().stream().filter(Heading::isKnown).toList());
    }

    private static boolean identifies(List<String> known) {
        return IDENTITY.stream().anyMatch(heading -> known.stream().anyMatch(heading::goesBy));
    }

    private static boolean isAmount(String cell) {
        return Numeral.of(cell) != null && LineCodes.inCell(cell) == 0 && !LineCodes.isOld(cell);
    }

    /** Five lines of Form 2 have the numbers of years, and a title or a printed form may have those. */
    private static boolean headsWideColumn(String cell) {
        return (LineCodes.headsAKnownLine(cell) && !cell.matches("201[0-4]"))
                || Slot.Extra.named(cell) != null
                || Heading.WITHDRAWN.isOwnName(cell);
    }

    /** The table of one company and period, which flags name. */
    private static boolean isAllLines(List<String> cells, List<String> known) {
        long lines = cells.stream().filter(Layout::headsWideColumn).distinct().count();
        return lines >= 2 && lines + known.size() == cells.size();
    }

    Table open(TableRow headings, Title title, Setting setting) throws Unreadable {
        return switch (this) {
            case WIDE -> new WideTable(headings, title, setting);
            case LONG -> new LongTable(headings, title, setting);
            case PRINTED -> new PrintedForm(headings, title, setting);
        };
    }
}
