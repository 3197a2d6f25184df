package org.solvencywatch.files.cell;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Parses dates as people and spreadsheets write them. An ambiguous one is refused. */
public final class DateParser {
    /** The order of day and month in a date with slashes. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final String TIME =
            "(?:(?:[t ]|, )(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(?::(?<second>[0-9]{2})(?:[.,](?<fraction>[0-9]{1,9}))?)?"
                    + " ?(?<half>am|pm)? ?(?:z|utc|gmt|(?<offset>[-+][0-9]{2}(?::?[0-9]{2})?))?(?:\\[[^\\]]*])?)?";
    private static final Pattern DATED = Pattern.compile("'?(?<date>.*?)(?: ?р\\.?| року)?" + TIME);
    private static final Pattern YEAR_FIRST = Pattern.compile("([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("([0-9]{1,2})([-/.])([0-9]{1,2})\\2([0-9]{4}|[0-9]{2})");
    private static final Pattern RUN_TOGETHER = Pattern.compile("([0-9]{1,2})([0-9]{2})((?:19|20)[0-9]{2})");
    private static final Pattern BASIC = Pattern.compile("((?:19|20)[0-9]{2})([0-9]{2})([0-9]{2})");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("([0-9]{1,2})[- ](\\p{L}{3,})\\.?,?[- ]([0-9]{4}|[0-9]{2})");
    private static final Pattern NAME_AND_DAY = Pattern.compile("(\\p{L}{3,})\\.? ([0-9]{1,2}),? ([0-9]{4})");

    /** A spreadsheet's count of days, for the years 1982 to 2091. */
    private static final Pattern SERIAL = Pattern.compile("[3-6][0-9]{4}(?:[.,][0-9]{1,12})?");

    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final List<String> MONTHS = List.of(
            "jan feb mar apr may jun jul aug sep oct nov dec",
            "січ лют бер кві тра чер лип сер вер жов лис гру",
            "янв фев мар апр мая июн июл авг сен окт ноя дек");

    private DateParser() {}

    /** A date or time with no offset is taken as UTC. */
    public static Instant moment(Text what, String cell, @Nullable Order order) throws UnreadableException {
        if (cell.length() == 13 && CellParser.isDigits(cell)) {
            return Instant.ofEpochMilli(Long.parseLong(cell));
        }
        return read(what, cell, order).toInstant();
    }

    /** The day as it is written, whatever time or offset follows it. */
    public static LocalDate day(Text what, String cell, @Nullable Order order) throws UnreadableException {
        return read(what, cell, order).toLocalDate();
    }

    public static LocalDateTime ofSerial(double days) {
        return SERIAL_ZERO.plusSeconds(Math.round(days * 86_400));
    }

    static @Nullable Order orderShownBy(String cell) {
        Matcher match = YEAR_LAST.matcher(cell);
        if (!match.lookingAt() || match.group(2).equals(".")) {
            return null;
        }
        return number(match, 1) > 12 ? Order.DAY_FIRST : number(match, 3) > 12 ? Order.MONTH_FIRST : null;
    }

    private static OffsetDateTime read(Text what, String cell, @Nullable Order order) throws UnreadableException {
        if (SERIAL.matcher(cell).matches()) {
            return ofSerial(Double.parseDouble(cell.replace(',', '.'))).atOffset(ZoneOffset.UTC);
        }
        Matcher parts = DATED.matcher(cell.length() > 80 ? "" : CellParser.plain(cell));
        try {
            LocalDate date = parts.matches() ? date(what, parts.group("date"), order) : null;
            if (date == null) {
                throw UnreadableException.value(
                        what,
                        cell,
                        "a date such as 2025-04-25 or 25.04.2025",
                        "дата на зразок 25.04.2025 або 2025-04-25");
            }
            String offset = parts.group("offset");
            return date.atTime(time(parts)).atOffset(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            throw UnreadableException.value(
                    what, cell, "a day and time of the calendar", "дата, яка є в календарі, і правильний час");
        }
    }

    private static @Nullable LocalDate date(Text what, String text, @Nullable Order order) throws UnreadableException {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches()) {
            return LocalDate.of(number(match, 1), number(match, 2), number(match, 3));
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            Order shown = match.group(2).equals(".") || number(match, 1) == number(match, 3)
                    ? Order.DAY_FIRST
                    : orderShownBy(text);
            if (shown == null && order == null) {
                throw new UnreadableException(
                        "{} is {}, which is ambiguous: the day or the month could be first; write it like 2025-04-25",
                        "{}: у даті {} першим може бути і день, і місяць; запишіть її на зразок 25.04.2025",
                        what,
                        SafeText.quote(text));
            }
            boolean dayFirst = (shown == null ? order : shown) == Order.DAY_FIRST;
            return LocalDate.of(year(match, 4), number(match, dayFirst ? 3 : 1), number(match, dayFirst ? 1 : 3));
        }
        if (match.usePattern(RUN_TOGETHER).matches() && number(match, 2) <= 12) {
            return LocalDate.of(number(match, 3), number(match, 2), number(match, 1));
        }
        if (match.usePattern(BASIC).matches()) {
            return LocalDate.of(number(match, 1), number(match, 2), number(match, 3));
        }
        if (match.usePattern(DAY_AND_NAME).matches()) {
            return LocalDate.of(year(match, 3), month(match.group(2)), number(match, 1));
        }
        return match.usePattern(NAME_AND_DAY).matches()
                ? LocalDate.of(number(match, 3), month(match.group(1)), number(match, 2))
                : null;
    }

    private static LocalTime time(Matcher parts) {
        if (parts.group("hour") == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        return LocalTime.of(
                half == null ? hour : hour % 12 + (half.equals("pm") ? 12 : 0),
                Integer.parseInt(parts.group("minute")),
                Integer.parseInt(Objects.toString(parts.group("second"), "0")),
                Integer.parseInt((Objects.toString(parts.group("fraction"), "") + "000000000").substring(0, 9)));
    }

    /** 0 for a word that is no month. */
    private static int month(String name) {
        return MONTHS.stream()
                .mapToInt(names -> (names.indexOf(name.substring(0, 3)) + 4) / 4)
                .max()
                .orElseThrow();
    }

    private static int year(Matcher match, int group) {
        return number(match, group) + (match.group(group).length() == 2 ? 2000 : 0);
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
