package org.solvencywatch.files.cell;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads line codes, in a column of them and in the headings of a wide table. */
public final class LineCodeParser {
    private static final Text OLD = Text.of(
            "a three-digit line code, from the forms before 2013, which are not read",
            "тризначний код рядка з форм, чинних до 2013 року; такі форми не підтримуються");

    private static final Pattern HEADING = Pattern.compile(
            "(?:(?:line|row|рядок|ряд|р|r|код|code)[ _.]*)?([0-9][0-9.,e+ ]*?)(?:[ _-]+\\(?(current|comparative|prev|previous|prior|start|end|opening|closing|(?:на[ _])?(?:початок|кінець))\\)?)?");
    private static final Pattern LINE_LIKE = Pattern.compile("^\\p{Nd}|(?<![0-9])[123][0-9]{3}(?![0-9])");
    private static final Pattern OLD_CODE = Pattern.compile("[0-9]{2,3}");

    private LineCodeParser() {}

    /** The four-digit code in a cell, or 0. */
    public static int inCell(String cell) {
        String digits = CellParser.bareDigits(cell);
        return digits.length() == 4 && CellParser.isDigits(digits) && digits.charAt(0) != '0'
                ? Integer.parseInt(digits)
                : 0;
    }

    /** A spreadsheet makes 80 of 080. */
    public static boolean isOld(String cell) {
        return OLD_CODE.matcher(CellParser.bareDigits(cell)).matches();
    }

    /** The error for a cell that is not a line code of the three statements. */
    public static UnreadableException refusal(String cell) {
        return isOld(cell)
                ? new UnreadableException("the line is {}, {}", "{} — {}", SafeText.quote(cell), OLD)
                : UnreadableException.value(
                        Text.of("the line", "код рядка"), cell, "a code from 1000 to 3999", "число від 1000 до 3999");
    }

    /** Null for a heading that has nothing to do with the three statements. */
    public static AmountTarget.@Nullable Line inHeading(String heading) throws UnreadableException {
        String words = heading.length() > 200 ? heading : CellParser.plain(heading);
        AmountTag tag = AmountTag.inExport(heading);
        if (tag != null && tag.line() != null) {
            return tag.line();
        }
        Matcher plain = HEADING.matcher(words.length() > 60 ? "" : words);
        String digits = tag != null && tag.isOld() && !tag.isOfStatisticsService()
                ? tag.code()
                : plain.matches() ? plain.group(1).strip() : "";
        int code = inCell(digits);
        if (code == 0 && isOld(digits)) {
            throw new UnreadableException("column {} has {}", "у назві стовпця {} — {}", SafeText.quote(heading), OLD);
        }
        // Refused, because an ignored line would count as zero and could change the verdict.
        if (code == 0 && LINE_LIKE.matcher(words).find()) {
            throw new UnreadableException(
                    "column {} should be headed like 1195 or 1195_comparative",
                    "стовпець {} треба назвати на зразок «1195» або «1195 на початок»",
                    SafeText.quote(heading));
        }
        Form form = Form.ofLine(code);
        if (form == null) {
            return null;
        }
        return AmountTarget.Line.of(
                code, plain.group(2) == null ? ColumnSide.CURRENT : requireNonNull(ColumnSide.of(plain.group(2))));
    }

    public static boolean looksLikeOne(String heading) {
        return heading.matches("(?i)[rab]?[0-9]{3,4}(?:[_g].*)?") && !heading.matches("20[1-4][0-9]");
    }

    public static boolean headsAKnownLine(String heading) {
        try {
            AmountTarget.Line line = inHeading(heading);
            return line != null && AmountTarget.Line.exists(line.code());
        } catch (UnreadableException e) {
            return false;
        }
    }
}
