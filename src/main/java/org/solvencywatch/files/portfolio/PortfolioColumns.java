package org.solvencywatch.files.portfolio;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * Which columns of a bank's table hold what, counted from 0. Those that it lacks are -1.
 *
 * @param heading the exposure's, as written; empty in a table with no headings
 */
record PortfolioColumns(int code, int exposure, int currency, String heading) {
    /** Each list has the surest heading first. A heading is matched in lower case. */
    private static final List<Pattern> CODE = patterns(
            "[єеe][дг]рпоу|edrpou|okpo|окпо|company[ _]?(id|code)",
            "(код|code|id)[ _](клієнта|позичальника|боржника|контрагента|підприємства|клиента|заемщика)|ідентифікаційн|податковий номер"
                    + "|(borrower|client|customer|debtor|tax)[ _](code|id|number)|(?<!\\p{L})(іпн|инн)(?!\\p{L})",
            "^(код|code|id|company|підприємство)$");

    private static final List<Pattern> EXPOSURE = patterns(
            "exposure|експозиці|(?<!\\p{L})ead(?!\\p{L})|перед нами",
            "(загальн|всього|усього|разом|total).*(заборгован|борг|debt|outstanding|balance)|(заборгован|борг).*(всього|усього|разом)",
            "заборгован|задолжен|залишок|остаток|outstanding|balance|(?<!\\p{L})(борг[уа]?|debt)(?!\\p{L})",
            "еквівалент|эквивалент|equivalent",
            "сума|сумма|amount");

    /** Columns that speak of the debt, and are not its amount. */
    private static final Pattern OTHER_FIGURE = Pattern.compile(
            "простроч|просроч|overdue|past due|відсот|процент|%|interest|резерв|provision|ліміт|лимит|limit|застав|забезпеч"
                    + "|collateral|коміс|комисс|штраф|penalt|weighted|^(дата|date)|^\\S+ date$"
                    + "|(?<!\\p{L})(днів|days|строк|термін|тип|вид|клас|пен[яією]+|fees?)(?!\\p{L})");

    private static final Pattern FOREIGN = Pattern.compile(
            "usd|[$€]|(?<!\\p{L})(euros?|eur|дол|долар\\p{L}*|доллар\\p{L}*|dollars?|євро|евро)(?!\\p{L})"
                    + "|[ув] валют|іноземн|иностран|інвалют|foreign|(in|original|loan|contract) currency");

    private static final Pattern IN_HRYVNIAS = Pattern.compile("грн|грив|uah|hry?vn|₴|[еэ]кв[іи]валент|equivalent");
    private static final Pattern CURRENCY = Pattern.compile("^(код )?(валют|currency|ccy)");

    /** Whether the row has a heading for the company's code. */
    static boolean isHeadings(GridRow row) {
        return row.cells().stream().noneMatch(cell -> cell.matches("[0-9]{5,}"))
                && !best(plain(row), CODE, heading -> heading.length() < 80 && !heading.matches(".*[0-9]{5}.*"))
                        .isEmpty();
    }

    /** {@code wanted} is the heading of the exposure's column, where the user gave it. */
    static PortfolioColumns of(GridRow row, @Nullable String wanted) throws UnreadableException {
        List<String> headings = plain(row);
        int code =
                only(row, codeColumns(row), Text.of("the company's code; keep one", "код підприємства; залиште один"));
        List<Integer> amounts = wanted == null
                ? best(headings, EXPOSURE, PortfolioColumns::canBeExposure)
                : best(
                        headings,
                        List.of(Pattern.compile("^" + Pattern.quote(CellParser.plain(wanted)) + "$")),
                        heading -> true);
        if (wanted != null && amounts.isEmpty()) {
            throw new UnreadableException(
                    "no column is headed {}", "немає стовпця із заголовком {}", SafeText.quote(wanted));
        }
        int exposure = only(
                row,
                amounts,
                Text.of("the exposure; name the column to read", "заборгованість; вкажіть, який стовпець читати"));
        List<Integer> currency = best(headings, List.of(CURRENCY), heading -> true);
        String heading = exposure < 0 ? "" : row.cell(exposure);
        boolean converted = IN_HRYVNIAS.matcher(CellParser.plain(heading)).find();
        return new PortfolioColumns(code, exposure, currency.isEmpty() || converted ? -1 : currency.get(0), heading);
    }

    static List<Integer> codeColumns(GridRow row) {
        return best(plain(row), CODE, heading -> true);
    }

    private static boolean canBeExposure(String heading) {
        return !OTHER_FIGURE.matcher(heading).find()
                && !FOREIGN.matcher(heading).find();
    }

    /** The columns that match the first pattern that any does. */
    private static List<Integer> best(List<String> headings, List<Pattern> patterns, Predicate<String> allowed) {
        return patterns.stream()
                .map(pattern -> IntStream.range(0, headings.size())
                        .filter(column -> allowed.test(headings.get(column))
                                && pattern.matcher(headings.get(column)).find())
                        .boxed()
                        .toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static int only(GridRow row, List<Integer> columns, Text what) throws UnreadableException {
        if (columns.size() > 1) {
            throw new UnreadableException(
                    "either of the columns {} and {} could be {}",
                    "кожен зі стовпців {} і {} може містити {}",
                    SafeText.quote(row.cell(columns.get(0))),
                    SafeText.quote(row.cell(columns.get(1))),
                    what);
        }
        return columns.isEmpty() ? -1 : columns.get(0);
    }

    /** Cut, since a pattern's time grows faster than its text. */
    private static List<String> plain(GridRow row) {
        return row.cells().stream()
                .map(cell -> CellParser.plain(SafeText.cut(cell, 200)))
                .toList();
    }

    private static List<Pattern> patterns(String... all) {
        return Stream.of(all).map(Pattern::compile).toList();
    }
}
