package org.solvencywatch.files.cell;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.solvencywatch.filing.SafeText;

/** What a title says that the table under it is. */
public enum FormName {
    /** The title names no form, as on a form's second page. */
    UNSTATED,
    STATEMENT,
    /** Forms 1-к to 3-к, which are the group's and not the company's. */
    CONSOLIDATED,
    /** The notes, Forms 5 and 6, whose line codes still have three digits. */
    NOTES;

    // The patterns are for text with no spaces, since titles are letter-spaced and wrapped.
    private static final String STATEMENTS = "баланс(?![оуі]|ів)|звітпро(?:фінансов|сукупн|прибут|рухгрош|доходи)"
            + "|отчето(?:финансов|прибыл|движенииден)|balancesheet|incomestatement|cashflowstatement"
            + "|statementof(?:financial|profit|comprehensive|cashflow|income)";

    private static final Pattern STARTS_WITH_NAME = Pattern.compile("(?:форма[№n]?[123]\\p{L}{0,3})?[0-9ivі]{0,3}"
            + "(?:окремий|проміжний|скорочений|річний|бухгалтерський|(?:не)?консолідований|consolidated|separate|interim){0,3}"
            + "(?:" + STATEMENTS + ")");
    private static final Pattern NUMBER = Pattern.compile("дкуд180100[1346]|^форма(?:№|no?)[123](?![0-9])");
    private static final String GROUP = "(?<!не|un|non)(?:консолідован|консолидирован|consolidated)";
    private static final Pattern GROUP_WORD = Pattern.compile(GROUP);
    private static final Pattern GROUP_REPORT =
            Pattern.compile(GROUP + "\\p{L}{0,30}?(?:баланс|звіт|отчет|balance|statement)");
    private static final Pattern OWN_REPORT = Pattern.compile(
            "(?:окрем(?:а|ий)|індивідуальн|неконсолідован|separate)\\p{L}{0,30}?(?:баланс|звіт|balance|statement)");
    private static final Pattern GROUP_NUMBER = Pattern.compile("форма ?(?:№|no?\\.?)? ?[123] ?[-–—] ?кн?(?!\\p{L})");

    /** Not the footer which says that the notes are an integral part of the form. */
    private static final Pattern NOTES_TO = Pattern.compile("[0-9]{0,2}(?:приміткидо|notesto)(?!.*(?:невід|integral))");

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}0-9№]");

    /** Whether the line begins with the name of Form 1, 2 or 3. */
    public static boolean begins(String line) {
        return STARTS_WITH_NAME.matcher(letters(SafeText.cut(line, 200))).lookingAt();
    }

    /** The classifier's code (ДКУД) tells no group: Form 1-к shares its code with the small Form 2. */
    public static FormName of(List<String> lines) {
        String all = lines.stream().map(line -> SafeText.cut(line, 1000)).collect(joining(" "));
        List<String> each =
                lines.stream().map(line -> letters(SafeText.cut(line, 1000))).toList();
        List<String> names = each.stream()
                .filter(line -> STARTS_WITH_NAME.matcher(line).lookingAt())
                .toList();
        if (names.stream().anyMatch(GROUP_WORD.asPredicate())
                || each.stream()
                        .anyMatch(line ->
                                line.length() < 18 && GROUP_WORD.matcher(line).lookingAt())
                || GROUP_NUMBER.matcher(CellParser.plain(all)).find()
                || isOfAGroup(all)) {
            return CONSOLIDATED;
        }
        // A later page may repeat the name of its form.
        if (names.stream().anyMatch(name -> !name.contains("продовження"))
                || each.stream().anyMatch(NUMBER.asPredicate())) {
            return STATEMENT;
        }
        return each.stream().anyMatch(line -> NOTES_TO.matcher(line).lookingAt()) ? NOTES : UNSTATED;
    }

    /** Whether the text speaks of consolidated statements, and not of separate ones. */
    public static boolean isOfAGroup(String text) {
        String letters = letters(text);
        return GROUP_REPORT.matcher(letters).find()
                && !OWN_REPORT.matcher(letters).find();
    }

    private static String letters(String text) {
        return NOT_A_LETTER.matcher(CellParser.plain(text)).replaceAll("");
    }
}
