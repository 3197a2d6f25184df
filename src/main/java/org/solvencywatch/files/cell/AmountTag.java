package org.solvencywatch.files.cell;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;

/**
 * An amount's tag, such as {@code A1195_4}: its line code, and the rest ({@code A_4}) as its column.
 *
 * @param form null for a code of no statement
 * @param line what it means on a form of two columns, which is any but the indirect Form 3; null if none has it
 */
public record AmountTag(
        String code, String column, @Nullable Form form, AmountTarget.@Nullable Line line) {
    private static final Pattern OFFICIAL = Pattern.compile("([A-Z])([0-9]{3,4})(_[0-9]|G[0-9]{1,2})?");

    /** One vendor's own spelling, which starts with the form's number. */
    private static final Pattern NUMBERED = Pattern.compile("D([1-3])_(\\1[0-9]{3})_0([0-9])");

    private static final Pattern EXPORTED = Pattern.compile("[AB](?:_[0-9])?|RG[0-9]+|D_[0-9]");
    private static final int LONGEST = 12;

    /** Goodwill on consolidation, and the shares of the parent's owners and of the non-controlling interest. */
    private static final Set<String> CONSOLIDATED_LINES = Set.of("1055", "1490", "2470", "2475", "2480", "2485");

    /** A tag with any first letter, or null. */
    public static @Nullable AmountTag of(String text) {
        if (text.length() > LONGEST || text.isEmpty() || !Character.isLetter(text.charAt(0))) {
            return null;
        }
        String tag = LookAlikeLetters.inLatin(text).replace(' ', '_');
        Matcher parts = OFFICIAL.matcher(tag);
        if (parts.matches()) {
            // A Cyrillic Р looks like P, and is typed for R.
            String letter = "Рр".indexOf(text.charAt(0)) >= 0 ? "R" : parts.group(1);
            return inColumn(parts.group(2), letter + Objects.toString(parts.group(3), ""));
        }
        return parts.usePattern(NUMBERED).matches() ? inColumn(parts.group(2), "D_" + parts.group(3)) : null;
    }

    /** For a heading or a JSON key, where only the known spellings count, since other names can look alike. */
    public static @Nullable AmountTag inExport(String text) {
        AmountTag tag = of(text);
        return tag != null && EXPORTED.matcher(tag.column).matches() ? tag : null;
    }

    /** The tag for a column as the printed form numbers it, which is how the Tax Service does. */
    public static AmountTag ofPrinted(String code, int column) {
        return inColumn(code, "RG" + column);
    }

    public boolean isOfKnownLine() {
        return AmountTarget.Line.exists(Integer.parseInt(code));
    }

    /** Whether its code has three digits, as before 2013. */
    public boolean isOld() {
        return code.length() == 3;
    }

    public boolean isOfConsolidatedLine() {
        return CONSOLIDATED_LINES.contains(code);
    }

    public boolean isOfStatisticsService() {
        return column.startsWith("A") || column.startsWith("B");
    }

    /** Whether it is spelt like {@code D1_1195_01}. */
    public boolean isNumbered() {
        return column.startsWith("D_");
    }

    /** Its column on a printed Form 3, from 3 to 6; else 0. */
    public int cashFlowColumn() {
        if (form != Form.CASH_FLOW) {
            return 0;
        }
        int number = column.charAt(column.length() - 1) - '0';
        boolean spelt = column.length() == 3 && (column.startsWith("A_") || column.startsWith("RG"));
        return spelt && number >= 3 && number <= 6 ? number : 0;
    }

    private static AmountTag inColumn(String code, String column) {
        Form form = Form.ofLine(Integer.parseInt(code));
        return new AmountTag(code, column, form, form == null ? null : lineOf(code, column, form));
    }

    private static AmountTarget.@Nullable Line lineOf(String code, String column, Form form) {
        boolean exists = switch (column) {
            case "RG3", "RG4" -> true;
            case "A", "B", "D_1", "D_2" -> form != Form.CASH_FLOW;
            case "A_3", "A_4" -> form != Form.INCOME;
            case "B_3", "B_4" -> form == Form.INCOME;
            default -> false;
        };
        boolean first = column.equals("A") || column.equals("D_1") || column.endsWith("3");
        return exists ? AmountTarget.Line.of(Integer.parseInt(code), ColumnSide.ofPrinted(first, form)) : null;
    }
}
