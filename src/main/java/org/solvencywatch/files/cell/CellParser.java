package org.solvencywatch.files.cell;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Parses cells whose meaning does not depend on the file's notation: blanks, whole numbers, codes, yes and no. */
public final class CellParser {
    private static final Pattern BLANK = Pattern.compile("(?i)\\(?[-‐‑‒–—―−\\h]*\\)?|null");
    private static final Pattern WHOLE = Pattern.compile("'?(-?[0-9]{1,9})(?:[.,]0{1,2})?|([0-9]{1,9})\\.0+");

    /** A year or a code that a spreadsheet has formatted with thousands separators. */
    private static final Pattern GROUPED = Pattern.compile("([0-9]{1,3}(?:[\\h,.][0-9]{3})+)(?:[.,]0{1,2})?");

    private static final Pattern EXPONENT = Pattern.compile("([0-9])(?:[.,]([0-9]{1,20}))?[eE]\\+?([0-9]{1,2})");
    private static final Pattern TYPED_CODE = Pattern.compile("'?([0-9]+)(?:[.,]0+)?|=\"([0-9]+)\"");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h\\p{Cf}]+");

    private CellParser() {}

    /** Without the spaces and invisible marks that copying leaves at its ends. */
    public static String stripped(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** Normalises text for matching: lower case, single spaces, NFC, and each word in one script. */
    public static String plain(String words) {
        String whole = Normalizer.normalize(words, Normalizer.Form.NFC).replace("\u00ad", "");
        return SPACES.matcher(LookAlikeLetters.folded(whole).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    public static boolean isBlank(String cell) {
        return cell.isEmpty()
                || (!isDigit(cell.charAt(cell.length() - 1))
                        && BLANK.matcher(cell).matches());
    }

    public static boolean isDigits(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            if (!isDigit(cell.charAt(at))) {
                return false;
            }
        }
        return !cell.isEmpty();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static int whole(Text what, String cell) throws UnreadableException {
        if (cell.length() <= 9 && isDigits(cell)) {
            return Integer.parseInt(cell);
        }
        Matcher match = WHOLE.matcher(cell);
        if (!match.matches()) {
            throw UnreadableException.value(what, cell, "a whole number", "ціле число");
        }
        return Integer.parseInt(match.group(match.group(1) == null ? 2 : 1));
    }

    /** A year or a code without a spreadsheet's number formatting; any other cell as it is. */
    public static String bareDigits(String cell) {
        if (isDigits(cell) || cell.length() > 40) {
            return cell;
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches() && !cell.matches("[0-9]{3}[.,]000")) {
            return grouped.group(1).replaceAll("[^0-9]", "");
        }
        Matcher typed = TYPED_CODE.matcher(cell);
        if (typed.matches()) {
            return typed.group(typed.group(1) == null ? 2 : 1);
        }
        if (EXPONENT.matcher(cell).matches()) {
            BigDecimal number = new BigDecimal(cell.replace(',', '.')).stripTrailingZeros();
            return number.scale() <= 0 ? number.toPlainString() : cell;
        }
        return cell;
    }

    /** Restores a code that a spreadsheet formatted as a number, and refuses one that lost digits. */
    public static String companyId(Text what, String cell) throws UnreadableException {
        if (isDigits(cell)) {
            return cell;
        }
        Matcher exponent = EXPONENT.matcher(cell);
        if (exponent.matches()
                && exponent.group(2) != null
                && exponent.group(2).length() < Integer.parseInt(exponent.group(3))) {
            throw new UnreadableException(
                    "{} is {}: a spreadsheet has shortened the code; format the column as text",
                    "{}: вказано {} — табличний редактор скоротив код; задайте стовпцю текстовий формат",
                    what,
                    SafeText.quote(cell));
        }
        // Ids such as 12.345 and 1e5 are valid as they stand.
        return cell.matches("[0-9]{1,3}\\.(?!000)[0-9]{3}|[0-9][eE][0-9]+") ? cell : bareDigits(cell);
    }

    /** Restores a code's leading zeros, so that rows which lost them match rows which kept them. */
    public static String padded(String id) {
        return CompanyId.isWellFormed(id) ? new CompanyId(id).value() : id;
    }

    public static boolean flag(Text what, String cell) throws UnreadableException {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "так", "істина", "1", "1.0" -> true;
            case "false", "no", "ні", "хибність", "0", "0.0" -> false;
            default -> throw UnreadableException.value(what, cell, "true or false", "«так» або «ні»");
        };
    }
}
