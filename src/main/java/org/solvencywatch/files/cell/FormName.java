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
    private static final Pattern OF_A_GROUP =
            Pattern.compile("(?<!не|un|non)(?:консолідован|консолидирован|consolidated)\\p{L}{0,30}?"
                    + "(?:баланс|звіт|отчет|balance|statement)|дкуд18010(?:0[789]|1[01])");
    private static final Pattern GROUP_NUMBER = Pattern.compile("форма ?(?:№|no?\\.?)? ?[123] ?[-–—] ?кн?(?!\\p{L})");
    private static final Pattern NOTES_TO = Pattern.compile("приміткидо|notesto");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}0-9№]");

    /** Whether the line begins with the name of Form 1, 2 or 3. */
    public static boolean begins(String line) {
        return STARTS_WITH_NAME.matcher(letters(SafeText.cut(line, 200))).lookingAt();
    }

    public static FormName of(List<String> lines) {
        String all = lines.stream().map(line -> SafeText.cut(line, 1000)).collect(joining(" "));
        String letters = letters(all);
        if (OF_A_GROUP.matcher(letters).find()
                || GROUP_NUMBER.matcher(CellParser.plain(all)).find()) {
            return CONSOLIDATED;
        }
        // A later page may repeat the name of its form.
        boolean named = lines.stream()
                .map(FormName::letters)
                .filter(line -> !line.contains("продовження"))
                .anyMatch(line -> STARTS_WITH_NAME.matcher(line).lookingAt()
                        || NUMBER.matcher(line).find());
        return named ? STATEMENT : NOTES_TO.matcher(letters).find() ? NOTES : UNSTATED;
    }

    private static String letters(String text) {
        return NOT_A_LETTER.matcher(CellParser.plain(text)).replaceAll("");
    }
}
