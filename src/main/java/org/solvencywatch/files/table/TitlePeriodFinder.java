package org.solvencywatch.files.table;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.filing.Period;

/** Finds the period in the sentences of a title. Where they contradict each other it keeps both, to be refused later. */
final class TitlePeriodFinder {
    private static final Pattern OTHER_SPAN =
            Pattern.compile("(?:баланс|звіт про).{0,80}? ((?:за|на) [0-9].{0,30}?20[0-9]{2})");
    private static final Pattern YEAR = Pattern.compile("(?<![0-9])20[0-9]{2}(?![0-9])");
    private static final Pattern SPAN_WORDS =
            Pattern.compile("(?:^| )((?:за|станом на|на) (?!дкуд|єдрпоу|к[аов]).{0,40}?20[0-9]{2})(?![0-9])");
    private static final Pattern OF_SIGNING = Pattern.compile("(?:затвердж|підписан|approved).*");
    private static final Pattern MONTHS = Pattern.compile("(?<![\\p{L}0-9])(?:(3|три)|(6|шість)|(9|дев.?ять)) місяц");

    private TitlePeriodFinder() {}

    /** The form's name and what follows it come first: the lines above may speak of other dates. */
    static void find(List<String> sentences, TableTitle title) {
        int named = IntStream.range(0, sentences.size())
                .filter(at -> FormName.begins(sentences.get(at)))
                .max()
                .orElse(sentences.size());
        List<String> own = sentences.subList(named, sentences.size());
        NavigableSet<Period> periods = periodsIn(own);
        if (periods.isEmpty()) {
            // A period typed into a blank can stand a little off the line of its "за".
            periods = periodsIn(own.stream()
                    .filter(PeriodParser::isOne)
                    .map(line -> "за " + line)
                    .toList());
        }
        String unread = periods.isEmpty() ? unreadSpan(own, SPAN_WORDS) : null;
        if (periods.isEmpty() && unread == null) {
            periods = periodsIn(sentences);
            unread = periods.isEmpty() ? unreadSpan(sentences, OTHER_SPAN) : null;
        } else if (periods.size() == 2 && isComparative(periods.first(), periods.last())) {
            periods.pollFirst();
        }
        periods.forEach(period -> title.add(HeaderField.PERIOD, period.toString()));
        if (unread != null) {
            // Otherwise the form would inherit the previous page's period.
            title.add(HeaderField.PERIOD, unread);
        } else {
            quartersIn(periods.isEmpty() ? sentences : own)
                    .forEach(quarter -> title.add(HeaderField.QUARTER, quarter.toString()));
        }
    }

    private static boolean isComparative(Period earlier, Period later) {
        return earlier.equals(later.lastYearsAnnual()) || earlier.equals(later.plus(-4));
    }

    /** A part of a year that is named apart from its year, as "за 9 місяців" above columns headed by years. */
    private static Set<Integer> quartersIn(List<String> sentences) {
        Set<Integer> quarters = new TreeSet<>();
        for (String sentence : sentences) {
            Matcher months = MONTHS.matcher(CellParser.plain(sentence));
            if (months.find()) {
                quarters.add(months.group(1) != null ? 1 : months.group(2) != null ? 2 : 3);
            } else if (!YEAR.matcher(sentence).find()) {
                PeriodParser.mentionedIn(sentence.replaceFirst("(?<=.)[,(].*", "") + " 2000").stream()
                        .filter(period -> !period.isAnnual())
                        .forEach(period -> quarters.add(period.quarter()));
            }
        }
        return quarters;
    }

    private static NavigableSet<Period> periodsIn(List<String> sentences) {
        NavigableSet<Period> periods = new TreeSet<>();
        for (String sentence : sentences) {
            periods.addAll(PeriodParser.mentionedIn(
                    OF_SIGNING.matcher(CellParser.plain(sentence)).replaceFirst("")));
        }
        return periods;
    }

    private static @Nullable String unreadSpan(List<String> sentences, Pattern span) {
        return sentences.stream()
                .map(sentence -> span.matcher(CellParser.plain(sentence)))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .orElse(null);
    }
}
