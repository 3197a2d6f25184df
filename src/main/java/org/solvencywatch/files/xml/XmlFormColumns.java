package org.solvencywatch.files.xml;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.filing.Form;

/** Maps each XML form's tags to statement columns. The same tag means another column on each form. */
record XmlFormColumns(List<Target> targets) {
    /** An outflow is subtracted from the column that it shares. */
    record Target(String column, Form form, ColumnSide side, boolean outflow) {}

    private static final XmlFormColumns SIMPLIFIED =
            two(Form.BALANCE, "A_4", "A_3").and(two(Form.INCOME, "B_3", "B_4"));
    private static final XmlFormColumns TAX_BALANCE = two(Form.BALANCE, "RG4", "RG3");
    private static final XmlFormColumns TAX_INCOME = two(Form.INCOME, "RG3", "RG4");
    static final XmlFormColumns TAX_CASH_FLOW = two(Form.CASH_FLOW, "RG3", "RG4");
    static final XmlFormColumns TAX_INDIRECT = indirect("RG3", "RG4", "RG5", "RG6");

    /** By {@code C_DOC} and {@code C_DOC_SUB}; the version does not change the columns. */
    static final Map<String, XmlFormColumns> ALL = Map.ofEntries(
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
    static final Map<String, Integer> WITHOUT_STATEMENT =
            Map.of("S01040", 4, "S01050", 5, "S01060", 6, "J09010", 4, "J09013", 5);

    private static XmlFormColumns two(Form form, String current, String comparative) {
        return new XmlFormColumns(List.of(
                new Target(current, form, ColumnSide.CURRENT, false),
                new Target(comparative, form, ColumnSide.COMPARATIVE, false)));
    }

    private static XmlFormColumns indirect(String in, String out, String inBefore, String outBefore) {
        return two(Form.CASH_FLOW, in, inBefore)
                .and(new XmlFormColumns(List.of(
                        new Target(out, Form.CASH_FLOW, ColumnSide.CURRENT, true),
                        new Target(outBefore, Form.CASH_FLOW, ColumnSide.COMPARATIVE, true))));
    }

    private XmlFormColumns and(XmlFormColumns other) {
        return new XmlFormColumns(
                Stream.concat(targets.stream(), other.targets.stream()).toList());
    }

    /** The tag's column, or null. A code of no statement is kept, to be reported as unknown or from before 2013. */
    @Nullable
    Target targetOf(XmlAmountTag tag) {
        Form form = tag.form();
        for (Target target : targets) {
            if (target.column().equals(tag.column()) && (form == null || form == target.form())) {
                return target;
            }
        }
        return null;
    }
}
