package org.solvencywatch.files;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;

/** Where each column of a form goes. The same tag means another column on each form. */
record XmlForm(List<Target> targets) {
    /** An outflow is subtracted from the column that it shares. */
    record Target(String column, Form form, Side side, boolean outflow) {}

    private static final XmlForm SIMPLIFIED = two(Form.BALANCE, "A_4", "A_3").and(two(Form.INCOME, "B_3", "B_4"));
    private static final XmlForm TAX_BALANCE = two(Form.BALANCE, "RG4", "RG3");
    private static final XmlForm TAX_INCOME = two(Form.INCOME, "RG3", "RG4");
    static final XmlForm TAX_CASH_FLOW = two(Form.CASH_FLOW, "RG3", "RG4");
    static final XmlForm TAX_INDIRECT = indirect("RG3", "RG4", "RG5", "RG6");

    /** By {@code C_DOC} and {@code C_DOC_SUB}; the version does not change the columns. */
    static final Map<String, XmlForm> ALL = Map.ofEntries(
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

    private static XmlForm two(Form form, String current, String comparative) {
        return new XmlForm(List.of(
                new Target(current, form, Side.CURRENT, false),
                new Target(comparative, form, Side.COMPARATIVE, false)));
    }

    private static XmlForm indirect(String in, String out, String inBefore, String outBefore) {
        return two(Form.CASH_FLOW, in, inBefore)
                .and(new XmlForm(List.of(
                        new Target(out, Form.CASH_FLOW, Side.CURRENT, true),
                        new Target(outBefore, Form.CASH_FLOW, Side.COMPARATIVE, true))));
    }

    private XmlForm and(XmlForm other) {
        return new XmlForm(
                Stream.concat(targets.stream(), other.targets.stream()).toList());
    }

    /** A code of no statement at all goes through, to be reported as unknown or as from before 2013. */
    @Nullable
    Target targetOf(AmountTag tag) {
        Form form = tag.form();
        for (Target target : targets) {
            if (target.column().equals(tag.column()) && (form == null || form == target.form())) {
                return target;
            }
        }
        return null;
    }
}
