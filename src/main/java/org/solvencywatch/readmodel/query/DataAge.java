package org.solvencywatch.readmodel.query;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.store.SqliteDatabase;

/**
 * What a report's age is held against: the calendar, and the rest of the data.
 *
 * @param latestDue the latest period whose report should have arrived by today
 * @param reached the latest period that a quarter of the companies have a verdict for; null where there are none
 */
public record DataAge(
        LocalDate today, Period latestDue, @Nullable Period reached) {
    /** {@link #nextDue} of the column {@code period}, in SQL. */
    private static final String NEXT_DUE = "period + 1 + 3 * (period % 4 = 3)";

    public static DataAge of(SqliteDatabase database, LocalDate today, Rules rules) {
        NavigableMap<Integer, Long> companies = new TreeMap<>();
        database.visit(sql -> sql.each(
                "SELECT assessed, sum(companies) FROM totals WHERE next = 0 GROUP BY assessed",
                row -> companies.put(row.getInt(1), row.getLong(2))));
        long all = companies.values().stream().mapToLong(Long::longValue).sum();
        long passed = 0;
        Period reached = null;
        for (var latest : companies.descendingMap().entrySet()) {
            passed += latest.getValue();
            if (4 * passed >= all) {
                reached = Period.ofOrdinal(latest.getKey());
                break;
            }
        }
        return new DataAge(today, FilingDeadlines.latestDue(today, rules), reached);
    }

    /** Most companies file only yearly, so an annual report holds until the next annual one is due. */
    private static int nextDue(int ordinal) {
        return ordinal + (ordinal % 4 == 3 ? 4 : 1);
    }

    public Freshness of(Period period) {
        int due = nextDue(period.ordinal());
        return due <= behindUpTo() ? Freshness.BEHIND : due <= latestDue.ordinal() ? Freshness.OLD : Freshness.RECENT;
    }

    /** Tests a period's ordinal as {@link #of} would, for a loop over all companies. */
    public IntPredicate behind() {
        int upTo = behindUpTo();
        return ordinal -> nextDue(ordinal) <= upTo;
    }

    /** Whether even the period that the data has reached is out of date. */
    public boolean isAllOld() {
        return reached != null && of(reached) != Freshness.RECENT;
    }

    /** Whole months since the period ended. */
    public long monthsSince(Period period) {
        return Math.max(0, ChronoUnit.MONTHS.between(period.lastDay().plusDays(1), today));
    }

    /** An SQL condition that is true of the rows whose {@code period} has this freshness. */
    String condition(Freshness freshness) {
        return "(" + NEXT_DUE
                + switch (freshness) {
                    case BEHIND -> " <= " + behindUpTo();
                    case OLD -> " BETWEEN " + (behindUpTo() + 1) + " AND " + latestDue.ordinal();
                    case RECENT -> " > " + latestDue.ordinal();
                }
                + ")";
    }

    private int behindUpTo() {
        return reached == null ? 0 : Math.min(reached.ordinal(), latestDue.ordinal());
    }
}
