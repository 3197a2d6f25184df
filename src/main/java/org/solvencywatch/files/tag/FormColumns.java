package org.solvencywatch.files.tag;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.filing.Form;

/** Maps each official form's tags to statement columns. The same tag means another column on each form. */
public record FormColumns(List<Target> targets) {
    /** An outflow is subtracted from the column that it shares. */
    public record Target(String column, Form form, ColumnSide side, boolean outflow) {}

    private static final FormColumns SIMPLIFIED =
            two(Form.BALANCE, "A_4", "A_3").and(two(Form.INCOME, "B_3", "B_4"));
    private static final FormColumns TAX_BALANCE = two(Form.BALANCE, "RG4", "RG3");
    private static final FormColumns TAX_INCOME = two(Form.INCOME, "RG3", "RG4");
    public static final FormColumns TAX_CASH_FLOW = two(Form.CASH_FLOW, "RG3", "RG4");
    public static final FormColumns TAX_INDIRECT = indirect("RG3", "RG4", "RG5", "RG6");

    /** By {@code C_DOC} and {@code C_DOC_SUB}; the version does not change the columns. */
    public static final Map<String, FormColumns> ALL = Map.ofEntries(
            Map.entry("S01001", two(Form.BALANCE, "B", "A")),
            Map.entry("S01002", two(Form.INCOME, "A", "B")),
            Map.entry("S01003", two(Form.CASH_FLOW, "A_3", "A_4")),
            Map.entry("S01033", indirect("A_3", "A_4", "A_5", "A_6")),
            Map.entry("S01100", SIMPLIFIED),
            Map.entry("S01110", SIMPLIFIED),
            Map.entry("J09001", TAX_BALANCE),
            Map.entry("J09002", TAX_INCOME),
            Map.entry("J09009", TAX_CASH_FLOW),
            Map.entry("J09016", TAX_INDIRECT),
            Map.entry("J09011", TAX_BALANCE.and(TAX_INCOME)),
            Map.entry("J09012", TAX_BALANCE.and(TAX_INCOME)));

    /** Equity, notes and segments, by the form's number. */
    public static final Map<String, Integer> WITHOUT_STATEMENT =
            Map.of("S01040", 4, "S01050", 5, "S01060", 6, "J09010", 4, "J09013", 5);

    private static FormColumns two(Form form, String current, String comparative) {
        return new FormColumns(List.of(
                new Target(current, form, ColumnSide.CURRENT, false),
                new Target(comparative, form, ColumnSide.COMPARATIVE, false)));
    }

    private static FormColumns indirect(String in, String out, String inBefore, String outBefore) {
        return two(Form.CASH_FLOW, in, inBefore)
                .and(new FormColumns(List.of(
                        new Target(out, Form.CASH_FLOW, ColumnSide.CURRENT, true),
                        new Target(outBefore, Form.CASH_FLOW, ColumnSide.COMPARATIVE, true))));
    }

    private FormColumns and(FormColumns other) {
        return new FormColumns(
                Stream.concat(targets.stream(), other.targets.stream()).toList());
    }

    boolean has(Form form) {
        for (Target target : targets) {
            if (target.form() == form) {
                return true;
            }
        }
        return false;
    }

    boolean hasOutflows() {
        return targets.stream().anyMatch(Target::outflow);
    }

    /** The tag's column, or null. A code of no statement is kept, to be reported as unknown or from before 2013. */
    public @Nullable Target targetOf(AmountTag tag) {
        Form form = tag.form();
        for (Target target : targets) {
            if (target.column().equals(tag.column()) && (form == null || form == target.form())) {
                return target;
            }
        }
        return null;
    }
}
