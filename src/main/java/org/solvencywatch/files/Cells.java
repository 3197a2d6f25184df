package org.solvencywatch.files;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Period;

/** Reads numbers, dates and periods from text. Whatever could mean two things is refused. */
final class Cells {
    private static final Pattern AMOUNT =
            Pattern.compile("[-+]?([0-9]{1,30}(\\.[0-9]{0,30})?|\\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?");
    private static final Pattern WHOLE = Pattern.compile("(-?[0-9]{1,9})(\\.0+)?");
    private static final Pattern DAY_FIRST = Pattern.compile("([0-9]{2})\\.?([0-9]{2})\\.?([0-9]{4})");
    private static final Pattern DAY = Pattern.compile(
            "(?:(?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})"
                    + "|(?<firstDay>[0-9]{1,2})\\.(?<midMonth>[0-9]{1,2})\\.(?<lastYear>[0-9]{4}))(?:[T ][0-9]{1,2}:[-+0-9:.Z ]*)?");
    private static final Pattern YEAR_QUARTER = Pattern.compile("([0-9]{4})[- ]?[Qq]([0-9])");
    private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "null", "NULL");

    private Cells() {}

    static boolean isBlank(String cell) {
        return BLANKS.contains(cell);
    }

    static BigDecimal amount(String what, String cell) throws Unreadable {
        if (!AMOUNT.matcher(cell).matches()) {
            throw bad(what, cell, "a plain number such as -1234.5");
        }
        return new BigDecimal(cell);
    }

    static int whole(String what, String cell) throws Unreadable {
        Matcher match = WHOLE.matcher(cell);
        if (!match.matches()) {
            throw bad(what, cell, "a whole number");
        }
        return Integer.parseInt(match.group(1));
    }

    static boolean flag(String what, String cell) throws Unreadable {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "так", "1" -> true;
            case "false", "no", "ні", "0" -> false;
            default -> throw bad(what, cell, "true or false");
        };
    }

    /** A yes-or-no fact can be given in words. */
    static double fact(String what, String cell, @Nullable Fact fact) throws Unreadable {
        boolean inWords = fact != null
                && fact.kind() == Fact.Kind.FLAG
                && !AMOUNT.matcher(cell).matches();
        return inWords ? (flag(what, cell) ? 1 : 0) : amount(what, cell).doubleValue();
    }

    static int quarterOfMonth(String what, String cell) throws Unreadable {
        int month = whole(what, cell);
        if (month < 3 || month > 12 || month % 3 != 0) {
            throw bad(what, cell, "3, 6, 9 or 12");
        }
        return month / 3;
    }

    static Period period(String what, String cell) throws Unreadable {
        Matcher match = YEAR_QUARTER.matcher(cell);
        if (!match.matches() || !"1234".contains(match.group(2))) {
            throw bad(what, cell, "a period such as 2025Q3");
        }
        return new Period(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    /** A date or time with no offset is taken as UTC. */
    static Instant moment(String what, String cell) throws Unreadable {
        Matcher dayFirst = DAY_FIRST.matcher(cell);
        String iso = dayFirst.matches() ? dayFirst.replaceFirst("$3-$2-$1") : cell.replace(' ', 'T');
        try {
            if (iso.length() == "2025-04-25".length()) {
                return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
        } catch (DateTimeException e) {
            throw bad(what, cell, "a date such as 2025-04-25T09:00:00Z, 2025-04-25 or 25.04.2025");
        }
    }

    /** The day as it is written, whatever time or offset follows it. */
    static LocalDate day(String what, String cell) throws Unreadable {
        Matcher match = DAY.matcher(cell);
        try {
            if (match.matches()) {
                boolean yearFirst = match.group("year") != null;
                return LocalDate.of(
                        Integer.parseInt(match.group(yearFirst ? "year" : "lastYear")),
                        Integer.parseInt(match.group(yearFirst ? "month" : "midMonth")),
                        Integer.parseInt(match.group(yearFirst ? "day" : "firstDay")));
            }
        } catch (DateTimeException e) {
            throw bad(what, cell, "a day of the calendar");
        }
        throw bad(what, cell, "a date such as 2025-04-25 or 25.04.2025");
    }

    private static Unreadable bad(String what, String cell, String wanted) {
        return new Unreadable(what + " is " + Excerpt.of(cell) + ", not " + wanted);
    }
}
