package org.solvencywatch.files.table;

import java.util.Set;
import java.util.TreeSet;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Period;

/** Combines the cells that give a year, a quarter or a period, and refuses them if they disagree. */
final class PeriodResolver {
    private final Set<Integer> years = new TreeSet<>();
    private final Set<Integer> quarters = new TreeSet<>();

    void add(HeaderField heading, String what, String cell) throws UnreadableException {
        switch (heading) {
            case YEAR ->
                years.add(CellParser.whole(
                        what,
                        CellParser.isDigits(cell)
                                ? cell
                                : CellParser.bareDigits(CellParser.plain(cell).replaceFirst(" ?(?:р\\.?|рік)$", ""))));
            case QUARTER -> quarters.add(PeriodParser.quarter(what, cell));
            case MONTH -> quarters.add(PeriodParser.quarterOfMonth(what, cell));
            case PERIOD, DATE -> {
                PeriodParser.PartialPeriod period = PeriodParser.parts(what, cell);
                if (period.year() > 0) {
                    years.add(period.year());
                }
                if (period.quarter() > 0) {
                    quarters.add(period.quarter());
                }
            }
            default -> {}
        }
    }

    boolean hasYear() {
        return !years.isEmpty();
    }

    boolean allows(Period period) {
        return years.contains(period.year()) && (quarters.isEmpty() || quarters.contains(period.quarter()));
    }

    /** {@code whose} names the row or the title, for the error. */
    int year(String whose) throws UnreadableException {
        if (years.isEmpty()) {
            throw new UnreadableException(whose + " has no year or period");
        }
        requireAgreed(whose);
        return years.iterator().next();
    }

    int quarter(String whose, int otherwise) throws UnreadableException {
        requireAgreed(whose);
        return quarters.isEmpty() ? otherwise : quarters.iterator().next();
    }

    private void requireAgreed(String whose) throws UnreadableException {
        if (years.size() > 1 || quarters.size() > 1) {
            throw new UnreadableException(
                    "the cells of " + whose + " disagree on the period: years " + years + ", quarters " + quarters);
        }
    }
}
