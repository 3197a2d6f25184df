package org.solvencywatch.files.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;

/** Reads the period of a column that is headed by a date or a year. */
public final class DatedHeadingParser {
    private static final Pattern UNIT_WORDS = Pattern.compile("[,(]? ?(?:[ув] )?(?:(?:тис|млн)\\.? ?)?грн\\.?[,)]?");
    private static final Pattern YEAR_ALONE =
            Pattern.compile("(?:за |на кінець |fy ?)?(20[0-9]{2})(?: ?р\\.?| рік| року)?");
    private static final Pattern YEAR_TO_DATE = Pattern.compile("місяц|півріч|months|half|з початку|наростаюч");

    private DatedHeadingParser() {}

    /** "На початок 2025 року" names no period of its own. */
    public static PeriodParser.@Nullable PartialPeriod periodOf(String heading) {
        String words = UNIT_WORDS
                .matcher(CellParser.plain(SafeText.cut(heading, 200)))
                .replaceAll(" ")
                .replaceAll("що закінч\\p{L}+", "на")
                .replaceAll("(?<=(?<![0-9.])[0-9]{2}[.][0-9]{2}[.])(?=[0-9]{2}(?![0-9]))", "20")
                .strip();
        Matcher year = YEAR_ALONE.matcher(words);
        if (year.matches()) {
            return new PeriodParser.PartialPeriod(Integer.parseInt(year.group(1)), 0);
        }
        return PeriodParser.mentionedIn("на " + words).stream()
                .findFirst()
                .map(period -> new PeriodParser.PartialPeriod(period.year(), period.quarter()))
                .orElse(null);
    }

    /** An analyst's column for a quarter is as often that quarter alone as the year so far. */
    public static void requireYearToDate(String heading, Period period) throws UnreadableException {
        boolean plainlyAnnual = period.isAnnual() && !CellParser.plain(heading).matches(".*(?:q|кв).*");
        if (period.quarter() > 1
                && !plainlyAnnual
                && !YEAR_TO_DATE.matcher(CellParser.plain(heading)).find()) {
            throw new UnreadableException(
                    "column {} may hold one quarter or the year so far; flows must run from 1 January, headed like 9 months 2025",
                    "стовпець {} може стосуватися як одного кварталу, так і періоду з початку року; суми потрібні наростаючим підсумком, у стовпці на зразок «9 місяців 2025»",
                    SafeText.quote(heading));
        }
    }
}
