package org.solvencywatch.files.tag;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.LookAlikeLetters;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * What an export says of the form that its amounts are from, by a code or by a name.
 *
 * @param service {@code C_DOC}, or empty
 * @param sub {@code C_DOC_SUB} in three digits, or empty
 * @param supplement whether its name is that of Form 4, 5 or 6
 * @param method the method that its name gives, if any
 */
public record FormLabel(
        String service,
        String sub,
        boolean consolidated,
        boolean supplement,
        @Nullable CashFlowMethod method) {
    public static final FormLabel NONE = new FormLabel("", "", false, false, null);
    public static final Text CONSOLIDATED = Text.of(
            "it is a consolidated statement, which is the group's and not the company's own",
            "це консолідована звітність, тобто звітність групи, а не самого підприємства");
    public static final Text NO_STATEMENT = Text.of(
            "holds no balance, income or cash flow statement",
            "не містить ні балансу, ні звіту про фінансові результати, ні звіту про рух грошових коштів");

    private static final Set<String> HEADINGS = Set.of(
            "form",
            "formcode",
            "formid",
            "formname",
            "formtitle",
            "formtype",
            "reportname",
            "reporttype",
            "cdoc",
            "cdocsub",
            "форма",
            "кодформи",
            "назваформи",
            "типзвіту");
    private static final Set<String> FLAGS =
            Set.of("consolidated", "isconsolidated", "консолідована", "консолідований");
    private static final int LONGEST = 300;
    private static final Pattern CODE = Pattern.compile("(?<![A-Z0-9])([SJ][0-9]{2})([0-9]{3})[0-9]{0,2}(?![0-9])");
    private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|_");
    private static final Pattern GROUPS =
            Pattern.compile("(?<!не|не |un|non|non[- ]|not )(?:к[оo]н[сc][оo]л[іиi]д(?:[оo]в|ир)|[ck]onsolid)"
                    + "|(?<![0-9])[1-4]-?[кk][нn]?(?![\\p{L}0-9.])");
    private static final Pattern SUPPLEMENT = Pattern.compile(
            "(?:form|форма|(?<!\\p{L})[фf])[ .№]{0,4}[4-6](?![0-9])|власний кап[іi]тал$|прим[іi]тки до");
    private static final Pattern STATEMENT = Pattern.compile(
            "(?:консол\\S* |consolidated )?(?:баланс|зв[іi]т|ф[іi]нансов\\S* зв[іi]т|прим[іi]тки|форма|balance|(?:financial |income )?statement|cash flow|form )");
    private static final Pattern INDIRECT = Pattern.compile("непрям|indirect|(?<![0-9])3-?[нn](?!\\p{L})");
    private static final Pattern DIRECT = Pattern.compile("прямим|прямий|(?<!\\p{L})direct(?!\\p{L})");

    public static FormLabel of(CashFlowMethod method) {
        return new FormLabel("", "", false, false, method);
    }

    /** Whether the words are the name of a statement, and not that of a company. */
    public static boolean namesAStatement(String name) {
        return STATEMENT.matcher(CellParser.plain(SafeText.cut(name, LONGEST))).lookingAt();
    }

    /** Whether a column or a JSON field with this heading describes the form. */
    public static boolean isHeading(String heading) {
        String key = HeaderField.joined(heading);
        return HEADINGS.contains(key) || FLAGS.contains(key);
    }

    /** Adds the value under a heading that {@link #isHeading describes the form}. */
    public FormLabel with(String heading, String value) throws UnreadableException {
        if (CellParser.isBlank(value)) {
            return this;
        }
        String key = HeaderField.joined(heading);
        Text what = Text.plain("{}", SafeText.quote(heading));
        if (FLAGS.contains(key)) {
            return new FormLabel(service, sub, consolidated || CellParser.flag(what, value), supplement, method);
        }
        if (key.equals("cdocsub")) {
            String digits = String.format(Locale.ROOT, "%03d", CellParser.whole(what, value));
            return new FormLabel(service, digits, consolidated, supplement, method);
        }
        return key.equals("cdoc") && value.length() == 3
                ? new FormLabel(LookAlikeLetters.inLatin(value), sub, consolidated, supplement, method)
                : withName(value);
    }

    /** Adds what a form's name or code shows. */
    public FormLabel withName(String name) {
        String text = SafeText.cut(name, LONGEST);
        Matcher code = CODE.matcher(text.toUpperCase(Locale.ROOT));
        boolean coded = code.find();
        String words = CellParser.plain(WORD_START.matcher(text).replaceAll(" "));
        return new FormLabel(
                coded ? code.group(1) : service,
                coded ? code.group(2) : sub,
                consolidated || GROUPS.matcher(words).find(),
                supplement || SUPPLEMENT.matcher(words).find(),
                INDIRECT.matcher(words).find()
                        ? CashFlowMethod.INDIRECT
                        : DIRECT.matcher(words).find() ? CashFlowMethod.DIRECT : method);
    }

    /** Why its amounts are not wanted, or null. */
    public @Nullable Text reasonToPassOver() {
        if (consolidated) {
            return CONSOLIDATED;
        }
        Integer number = FormColumns.WITHOUT_STATEMENT.get(service + sub);
        if (number != null) {
            return Text.of("Form {} {}", "форма № {} {}", number, NO_STATEMENT);
        }
        return supplement && !FormColumns.ALL.containsKey(service + sub)
                ? Text.of("the form {}", "форма {}", NO_STATEMENT)
                : null;
    }

    /** Null where no code is given. An unknown code is refused: it may be that of a consolidated form. */
    @Nullable
    FormColumns columns() throws UnreadableException {
        if (service.isEmpty() || sub.isEmpty()) {
            return null;
        }
        FormColumns columns = FormColumns.ALL.get(service + sub);
        if (columns == null) {
            throw new UnreadableException(
                    "the form is {}; the forms that are read are {}",
                    "форма {} не підтримується; підтримуються форми {}",
                    SafeText.quote(service + sub),
                    FormColumns.ALL.keySet().stream().sorted().collect(joining(", ")));
        }
        return columns;
    }
}
