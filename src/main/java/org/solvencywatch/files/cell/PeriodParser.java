package org.solvencywatch.files.cell;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;

/** Parses the spellings of a period: {@code 2025Q3}, {@code 30.09.2025}, {@code за 9 місяців 2025 року}. */
public final class PeriodParser {

    private static final Pattern USUAL = Pattern.compile("([0-9]{4})[- ]?[Qq]([1-4])");
    private static final Pattern YEAR = Pattern.compile("(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])");
    private static final Pattern FILLER = Pattern.compile(
            "(?<!\\p{L})(?:за|на|станом|по|до|р|г|року|году?|года|for|the|of|as|at|to|ended|ending|fy)(?!\\p{L})");
    private static final Pattern AS_AT =
            Pattern.compile("(?:станом )?(?:на|по|до|з|as at|as of|at|on|ended|to|from) .*");
    private static final Pattern SPAN = Pattern.compile("(?:за|for) .*");
    private static final Pattern FROM_NEW_YEAR = Pattern.compile(
            "(?:(?:з|from) )?(?:0?1\\.0?1\\.[0-9]{4}|0?1 (?:січня|january)(?: [0-9]{4})?)(?: ?р\\.?| року)? ?(?:по|до|to|[-–—]) ?");
    private static final Pattern FROM_JANUARY = Pattern.compile("січень(?: [0-9]{4}(?: ?р\\.?| року)?)? ?[-–—] ?");
    private static final Pattern SECOND_HALF =
            Pattern.compile("(?<![\\p{L}0-9])(?:2|ii|іі|друге)(?:-?е)? ?півріч|(?:second|2nd) half");

    /** A pattern for each quarter, for text with no spaces or punctuation, and a Latin i for the Cyrillic one. */
    private static final List<Pattern> PARTS = List.of(
            part("1|i|перший|first", "3|три|three", "сiченьберезень"),
            part(
                    "2|ii|другий|second",
                    "6|шiсть|six",
                    "сiченьчервень|(?:1е?|i|перше)?(?:пiврiчч?я|полугодие)|h1|1h|(?:first|1st)?half(?:year)?"),
            part("3|iii|третiй|third", "9|девять|nine", "сiченьвересень|(?:3|три)квартали"),
            part("4|iv|четвертий|fourth", "12|дванадцять|twelve", "сiченьгрудень|рiк|рiчний|рiчна|year|annual"));

    private PeriodParser() {}

    private static Pattern part(String ordinal, String months, String others) {
        return Pattern.compile("(?:q|кв|квартал|quarter)(?:" + ordinal + ")|(?:" + ordinal
                + ")(?:и?й|st|nd|rd|th)?(?:q|кв|квартал|quarter)|(?:" + months
                + ")(?:ть)?(?:м|мiс|мiсяцi|мiсяцiв|месяца|месяцев|m|months)|"
                + others);
    }

    /** A year, a quarter or both; 0 for what a cell does not give. */
    public record PartialPeriod(int year, int quarter) {
        /** A year alone is the annual report. */
        public Period period() {
            return new Period(year, quarter == 0 ? 4 : quarter);
        }
    }

    public static boolean isQuarterEnd(String date) {
        return !CellParser.isDigits(date) && endingOn(date, false) != null;
    }

    public static boolean isOne(String cell) {
        return cell.length() <= 100 && spelled(words(CellParser.bareDigits(cell))) != null;
    }

    public static Period whole(Text what, String cell) throws UnreadableException {
        PartialPeriod parts = parts(what, cell);
        if (parts.year() == 0) {
            throw notAPeriod(what, cell);
        }
        return parts.period();
    }

    public static PartialPeriod parts(Text what, String cell) throws UnreadableException {
        Matcher usual = USUAL.matcher(cell);
        PartialPeriod parts = usual.matches()
                ? new PartialPeriod(Integer.parseInt(usual.group(1)), Integer.parseInt(usual.group(2)))
                : cell.length() > 100 ? null : spelled(words(CellParser.bareDigits(cell)));
        if (parts == null) {
            throw notAPeriod(what, cell);
        }
        return parts;
    }

    private static UnreadableException notAPeriod(Text what, String cell) {
        return UnreadableException.value(
                what,
                cell,
                "a period such as 2025Q3, 30.09.2025 or 9 місяців 2025",
                "період на зразок 2025Q3, 30.09.2025 або «9 місяців 2025»");
    }

    /** Parses a cell of a quarter column, where a bare number is a quarter. */
    public static int quarter(Text what, String cell) throws UnreadableException {
        if (WrittenNumber.of(cell) != null) {
            return CellParser.whole(what, cell);
        }
        int quarter = Math.max(quarterOf(words(cell)), quarterOf("q" + words(cell)));
        if (quarter == 0) {
            throw UnreadableException.value(
                    what, cell, "a quarter such as 3, Q3 or III", "квартал на зразок 3, Q3 або III");
        }
        return quarter;
    }

    public static int quarterOfMonth(Text what, String cell) throws UnreadableException {
        int month = CellParser.whole(what, cell);
        if (month < 3 || month > 12 || month % 3 != 0) {
            throw UnreadableException.value(what, cell, "3, 6, 9 or 12", "3, 6, 9 або 12");
        }
        return month / 3;
    }

    /** The periods that a line of a title speaks of. Other dates, such as those of laws or of printing, are not taken. */
    public static Set<Period> mentionedIn(String line) {
        String text = words(line);
        boolean namesTheForm = text.matches(".*(?:баланс|balance|звіт про|statement).*");
        List<String> words = List.of(text.replaceAll("[,;:()]", " ").split(" +", -1));
        Set<Period> found = new TreeSet<>();
        for (int at = 0; at < words.size() && !SECOND_HALF.matcher(text).find(); at++) {
            if (YEAR.matcher(words.get(at)).find()) {
                around(words, at, namesTheForm).ifPresent(found::add);
            }
        }
        return found;
    }

    /** The longest run of words around a year that spells a period. */
    private static Optional<Period> around(List<String> words, int year, boolean namesTheForm) {
        for (int length = 9; length >= 1; length--) {
            for (int from = Math.max(0, year - length + 1); from <= year && from + length <= words.size(); from++) {
                String run =
                        String.join(" ", words.subList(from, from + length)).strip();
                PartialPeriod parts = spelled(run);
                if (parts == null || parts.year() == 0) {
                    continue;
                }
                // A bare year needs "за" before it, since "за 8 місяців 2025 року" ends the same way.
                boolean vague = parts.quarter() == 0 || run.matches("[0-9]{4} (?:рік|year).*");
                boolean fits = vague
                        ? SPAN.matcher(run).matches()
                        : !run.matches(".*[0-9][-./][0-9].*")
                                || AS_AT.matcher(run).matches()
                                || (namesTheForm
                                        && (from == 0 || !words.get(from - 1).equals("від")));
                if (fits) {
                    return Optional.of(parts.period());
                }
            }
        }
        return Optional.empty();
    }

    /** The printed form has the day in quotes, and the year in two boxes. */
    private static String words(String text) {
        String plain = CellParser.plain(text.replaceAll("[\"«»“”„_]", " "))
                .replaceAll("(?<![0-9.])20 ([0-9]{2})(?= ?р)", "20$1")
                .replaceAll("(?<=[0-9]{4})(?=р)|(?<=\\p{L}{2})(?=[0-9])|(?<=[0-9])(?=\\p{L}{4})", " ")
                // Filers misremember how long a month is, or date a report by the last working day.
                .replaceAll("(?<![0-9])31(?= (?:червня|вересня))", "30")
                .replaceAll("(?<![0-9])30(?= (?:березня|грудня))", "31");
        return FROM_NEW_YEAR
                .matcher(FROM_JANUARY.matcher(plain).replaceAll("січень-"))
                .replaceAll("по ");
    }

    private static @Nullable PartialPeriod spelled(String words) {
        String bare = CellParser.plain(FILLER.matcher(words.replaceFirst("^(?:з|from|on) ", ""))
                        .replaceAll(" "))
                .replaceFirst("[ .]+$", "");
        Period ending = endingOn(bare, AS_AT.matcher(words).matches());
        if (ending != null) {
            return new PartialPeriod(ending.year(), ending.quarter());
        }
        Matcher year = YEAR.matcher(bare);
        if (!year.find()) {
            return quarterOf(bare) == 0 ? null : new PartialPeriod(0, quarterOf(bare));
        }
        String rest = bare.substring(0, year.start()) + " " + bare.substring(year.end());
        // Only two digits are a month: 2025-3 could as well be the third quarter.
        int quarter = rest.matches("[-./ ]*(?:03|06|09|12)[-./ ]*") && bare.matches("\\S+")
                ? Integer.parseInt(rest.replaceAll("[^0-9]", "")) / 3
                : quarterOf(rest.replaceFirst("^ *рік (?=.*[\\p{L}])", ""));
        return quarter == 0 && !rest.isBlank() ? null : new PartialPeriod(Integer.parseInt(year.group()), quarter);
    }

    /** A balance "as at 1 October" closes September. Without those words the date could as well open a period. */
    private static @Nullable Period endingOn(String text, boolean asAt) {
        try {
            LocalDate day = DateParser.day(
                    Text.NONE, text, asAt && text.matches("0?1\\D.*") ? DateParser.Order.DAY_FIRST : null);
            LocalDate last = asAt && day.getDayOfMonth() == 1 ? day.minusDays(1) : day;
            return Period.containing(last).lastDay().equals(last) ? Period.containing(last) : null;
        } catch (UnreadableException e) {
            return null;
        }
    }

    /** The quarter that the words name, or 0. */
    private static int quarterOf(String words) {
        String letters = FILLER.matcher(words).replaceAll("").replace('і', 'i').replaceAll("[^\\p{L}0-9]|ʼ", "");
        for (int quarter = 1; quarter <= 4; quarter++) {
            if (PARTS.get(quarter - 1).matcher(letters).matches()) {
                return quarter;
            }
        }
        return 0;
    }
}
