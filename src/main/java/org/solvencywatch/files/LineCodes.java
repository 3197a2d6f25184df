package org.solvencywatch.files;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Form;

/** Reads line codes, in a column of them and in the headings of a wide table. */
final class LineCodes {
    static final String OLD = "a three-digit line code, from the forms before 2013, which are not read";

    private static final Pattern HEADING = Pattern.compile(
            "(?:(?:line|row|рядок|ряд|р|r|код|code)[ _.]*)?([0-9][0-9.,e+ ]*?)(?:[ _-]+\\(?(current|comparative|prev|previous|prior|start|end|opening|closing|(?:на[ _])?(?:початок|кінець))\\)?)?");
    private static final Pattern TAX_SERVICE = Pattern.compile("r([0-9]{3,4})g([34])");
    private static final Pattern LINE_LIKE = Pattern.compile("^\\p{Nd}|(?<![0-9])[123][0-9]{3}(?![0-9])");
    private static final Pattern OLD_CODE = Pattern.compile("[0-9]{2,3}");

    private LineCodes() {}

    /** The four-digit code in a cell, or 0. */
    static int inCell(String cell) {
        String digits = Cells.undressed(cell);
        return digits.length() == 4 && Cells.isDigits(digits) && digits.charAt(0) != '0' ? Integer.parseInt(digits) : 0;
    }

    /** A spreadsheet makes 80 of 080. */
    static boolean isOld(String cell) {
        return OLD_CODE.matcher(Cells.undressed(cell)).matches();
    }

    /** Why a cell is not a line of the three statements. */
    static Unreadable refusal(String cell) {
        return isOld(cell)
                ? new Unreadable("the line is " + Excerpt.of(cell) + ", " + OLD)
                : Unreadable.value("the line", cell, "a code from 1000 to 3999");
    }

    /** Null for a heading that has nothing to do with the three statements. */
    static Slot.@Nullable Line inHeading(String heading) throws Unreadable {
        String words = heading.length() > 200 ? heading : Cells.plain(heading);
        Matcher taxService = TAX_SERVICE.matcher(words);
        Matcher plain = HEADING.matcher(words.length() > 60 ? "" : words);
        String digits = taxService.matches()
                ? taxService.group(1)
                : plain.matches() ? plain.group(1).strip() : "";
        int code = inCell(digits);
        if (code == 0 && isOld(digits)) {
            throw new Unreadable("column " + Excerpt.of(heading) + " has " + OLD);
        }
        // Left out, a line would count as zero and could turn the verdict.
        if (code == 0 && LINE_LIKE.matcher(words).find()) {
            throw new Unreadable("column " + Excerpt.of(heading) + " should be headed like 1195 or 1195_comparative");
        }
        Form form = Form.ofLine(code);
        if (form == null) {
            return null;
        }
        if (taxService.matches()) {
            return Slot.Line.of(code, Side.ofPrinted(taxService.group(2).equals("3"), form));
        }
        return Slot.Line.of(code, plain.group(2) == null ? Side.CURRENT : requireNonNull(Side.of(plain.group(2))));
    }

    static boolean looksLikeOne(String heading) {
        return heading.matches("(?i)r?[0-9]{3,4}(?:[_g].*)?") && !heading.matches("20[1-4][0-9]");
    }

    static boolean headsAKnownLine(String heading) {
        try {
            Slot.Line line = inHeading(heading);
            return line != null && Slot.Line.exists(line.code());
        } catch (Unreadable e) {
            return false;
        }
    }
}
