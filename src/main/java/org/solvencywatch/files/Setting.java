package org.solvencywatch.files;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;

/**
 * Where a table stands, and what it shares with the others of its file.
 *
 * @param sink hears nothing while the file is surveyed
 * @param earlier the title in force on the sheets before this one
 */
record Setting(Grid grid, Hints hints, Survey survey, FilingSink sink, Title earlier, Set<String> said) {
    /** The pages of a form would each say the same. */
    private void note(String message) {
        if (said.add(message)) {
            sink.note(grid.place(), message);
        }
    }

    /** The file's own word stands over a flag's. */
    private <T> T over(String flag, T titled, @Nullable T given) {
        if (given != null && !titled.equals(given)) {
            note("its " + flag + " is " + titled + ", as it says itself, and not the " + given + " of --" + flag);
        }
        return titled;
    }

    private static <T> T required(String flag, @Nullable T given, String columns) throws Unreadable {
        if (given == null) {
            throw new Unreadable("neither a column nor the title gives the " + flag + "; add a column " + columns
                    + ", or give --" + flag);
        }
        return given;
    }

    /** A title of another company draws no note: the flag also picks one company from among many. */
    String company(Title title) throws Unreadable {
        String titled = title.one(Heading.COMPANY, hints.company());
        return titled != null
                ? titled
                : required("company", hints.company(), "company_id, edrpou or ЄДРПОУ")
                        .value();
    }

    /** A date with no words around it may as well be that of signing, so it is the last resort, and is named. */
    Period period(Title title) throws Unreadable {
        Period titled = title.period(hints.period());
        if (titled != null) {
            return over("period", titled, hints.period());
        }
        String date = hints.period() == null ? title.one(Heading.DATE, null) : null;
        if (date == null) {
            return required("period", hints.period(), "year or period");
        }
        note("the title's date " + Excerpt.of(date)
                + " is taken as the end of the period; if it is not, give --period");
        return Periods.whole("the title's date", date);
    }

    Denomination unit(Title title) throws Unreadable {
        String titled = title.one(Heading.UNIT, hints.unit());
        if (titled != null) {
            Denomination unit = over("unit", Denomination.named("the title's unit", titled), hints.unit());
            if (unit != Denomination.THOUSANDS) {
                note("its amounts are read as " + unit + ", as its title says");
            }
            return unit;
        }
        if (hints.unit() != null) {
            return hints.unit();
        }
        if (!Set.of(Denomination.THOUSANDS.toString()).containsAll(earlier.all(Heading.UNIT))) {
            throw new Unreadable("an earlier sheet speaks of " + String.join(" and ", earlier.all(Heading.UNIT))
                    + ", and this one names no unit; name it in a title, or give --unit");
        }
        return Denomination.THOUSANDS;
    }

    void noteRemark(TableRow row) {
        sink.note(grid.placeOf(row), "taken for a remark, and not read: " + Excerpt.of(String.join(" ", row.filled())));
    }

    void noteLeftOut(List<String> headings) {
        if (!headings.isEmpty()) {
            note("columns left out: " + Excerpt.cut(String.join(", ", headings), 500));
        }
    }
}
