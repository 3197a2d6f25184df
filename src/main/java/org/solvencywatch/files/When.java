package org.solvencywatch.files;

import java.util.Set;
import java.util.TreeSet;
import org.solvencywatch.filing.Period;

/** Several cells can give a period, and must then agree. */
final class When {
    private final Set<Integer> years = new TreeSet<>();
    private final Set<Integer> quarters = new TreeSet<>();

    void add(Heading heading, String what, String cell) throws Unreadable {
        switch (heading) {
            case YEAR ->
                years.add(Cells.whole(
                        what,
                        Cells.isDigits(cell)
                                ? cell
                                : Cells.undressed(Cells.plain(cell).replaceFirst(" ?(?:р\\.?|рік)$", ""))));
            case QUARTER -> quarters.add(Periods.quarter(what, cell));
            case MONTH -> quarters.add(Periods.quarterOfMonth(what, cell));
            case PERIOD, DATE -> {
                Periods.Spelled period = Periods.parts(what, cell);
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

    /** {@code whose} is what gave the cells, for the message. */
    int year(String whose) throws Unreadable {
        if (years.isEmpty()) {
            throw new Unreadable(whose + " has no year or period");
        }
        requireAgreed(whose);
        return years.iterator().next();
    }

    int quarter(String whose, int otherwise) throws Unreadable {
        requireAgreed(whose);
        return quarters.isEmpty() ? otherwise : quarters.iterator().next();
    }

    private void requireAgreed(String whose) throws Unreadable {
        if (years.size() > 1 || quarters.size() > 1) {
            throw new Unreadable(
                    "the cells of " + whose + " disagree on the period: years " + years + ", quarters " + quarters);
        }
    }
}
