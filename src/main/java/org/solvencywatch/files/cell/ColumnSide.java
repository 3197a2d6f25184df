package org.solvencywatch.files.cell;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;

/** Which of a statement's two columns a heading stands for. */
public enum ColumnSide {
    CURRENT,
    COMPARATIVE;

    private static final Pattern EARLIER = Pattern.compile(
            "(?<!\\p{L})(?:почат|0?1_січня$|попередн|минул|аналогічн|порівн|начал|предыдущ|прошл|comparative|prev(?:ious)?(?!\\p{L})|prior|beginning|opening|start|last_year)");
    private static final Pattern LATER = Pattern.compile(
            "(?<!\\p{L})(?:кінець|(?:за|на)_звітн|звітний(?:_період|_рік|$)|поточн|конец|за_отчетн|current|end(?!\\p{L})|closing|reporting_(?:period|year)|this_(?:year|period))"
                    + "|^(?:amount|value|сума|значення)(?!\\p{L})");

    /** For headings whose words are joined up, letter-spaced, or hyphenated at a line's end. */
    private static final Pattern EARLIER_JOINED = Pattern.compile(
            "напочаток|аналогічн|попередн|наначало|предыдущ|previous(?:year|period)|prioryear|lastyear|(?:start|beginning)of");

    private static final Pattern LATER_JOINED = Pattern.compile(
            "накінець|зазвітн|наконец|заотчетн|^(?:current(?:year|period)|reporting(?:year|period)|thisyear|endof)");

    /** "З початку року" is the span of the flows, and not the opening column. */
    private static final Pattern YEAR_TO_DATE = Pattern.compile("(?<!\\p{L})з_початку_(?:звітного_)?року");

    private static final Pattern SHORTER_SPAN = Pattern.compile(
            "(?:почат|попередн|минул)\\p{L}*_(?:звітного_)?(?:кварталу?|місяц)|(?:of|previous|prior)_(?:the_)?(?:quarter|month)");
    private static final Pattern DERIVED =
            Pattern.compile("відхилен|змін[аи](?!\\p{L})|приріст|темп|частка|питома|%|change|growth|share");

    /** Null for a heading that says neither. */
    public static @Nullable ColumnSide of(String heading) throws UnreadableException {
        String whole = HeaderField.normal(heading);
        if (isDerived(heading)) {
            return null;
        }
        String words = YEAR_TO_DATE.matcher(whole).replaceAll("");
        String joined = words.replace("_", "");
        if (!EARLIER.matcher(words).find() && !EARLIER_JOINED.matcher(joined).find()) {
            return LATER.matcher(words).find() || LATER_JOINED.matcher(joined).find() || !words.equals(whole)
                    ? CURRENT
                    : null;
        }
        if (SHORTER_SPAN.matcher(words).find()) {
            throw new UnreadableException(
                    "column {} is not the comparative one, which is 1 January or the same span a year before",
                    "стовпець {} не є порівняльним: потрібні дані на 1 січня або за аналогічний період попереднього року",
                    SafeText.quote(heading));
        }
        return COMPARATIVE;
    }

    /** A column that an analyst has added, such as the change over the year. */
    public static boolean isDerived(String heading) {
        return DERIVED.matcher(HeaderField.normal(heading)).find();
    }

    /** The Tax Service numbers columns as printed: a balance has 1 January first, a flow has this year first. */
    static ColumnSide ofPrinted(boolean first, Form form) {
        return first == (form == Form.BALANCE) ? COMPARATIVE : CURRENT;
    }

    public Map<String, Double> of(Form form, RawFiling.Builder filing) {
        return this == CURRENT ? filing.current(form) : filing.comparative(form);
    }
}
