package org.solvencywatch.filing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A year and a quarter. Quarter 4 is the annual report. */
public record Period(int year, int quarter) implements Comparable<Period> {
    public static final int FIRST_YEAR = 1991;
    public static final int LAST_YEAR = 9999;

    /** Kyiv's earliest offset, so that a report filed just after midnight is never rejected as too early. */
    private static final ZoneOffset KYIV_SUMMER = ZoneOffset.ofHours(3);

    public Period {
        if (quarter < 1 || quarter > 4) {
            throw new IllegalArgumentException("a quarter is 1 to 4, not " + quarter);
        }
    }

    /** Reads the form {@code 2025Q3}. */
    public static Period parse(String text) {
        if (!text.matches("[0-9]{4}Q[1-4]")) {
            throw new IllegalArgumentException(SafeText.quote(text) + " is not a period such as 2025Q3");
        }
        return new Period(Integer.parseInt(text.substring(0, 4)), text.charAt(5) - '0');
    }

    public static Period containing(LocalDate date) {
        return new Period(date.getYear(), (date.getMonthValue() + 2) / 3);
    }

    public static Period ofOrdinal(int ordinal) {
        return new Period(ordinal / 4, ordinal % 4 + 1);
    }

    /** Quarters since the year 0: consecutive periods have consecutive ordinals. */
    public int ordinal() {
        return year * 4 + quarter - 1;
    }

    public Period plus(int quarters) {
        return ofOrdinal(ordinal() + quarters);
    }

    public Period lastYearsAnnual() {
        return new Period(year - 1, 4);
    }

    public boolean isAnnual() {
        return quarter == 4;
    }

    public boolean isBefore(Period other) {
        return ordinal() < other.ordinal();
    }

    public LocalDate lastDay() {
        return YearMonth.of(year, quarter * 3).atEndOfMonth();
    }

    public boolean hasEndedBy(Instant moment) {
        return !moment.isBefore(lastDay().plusDays(1).atStartOfDay().toInstant(KYIV_SUMMER));
    }

    /** Written out because the generated one showed in profiles: every look-up of a report compares periods. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Period that && year == that.year && quarter == that.quarter;
    }

    @Override
    public int hashCode() {
        return 31 * year + quarter;
    }

    @Override
    public int compareTo(Period other) {
        return Integer.compare(ordinal(), other.ordinal());
    }

    @Override
    public String toString() {
        return year + "Q" + quarter;
    }
}
