package org.solvencywatch.analysis.statements;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;

/**
 * One column of a statement, corrected for calculation. The corrections are kept, to be reported as faults.
 *
 * @param lines the form's own lines, with bracketed ones positive and blank balance totals derived
 * @param unknown the keys left out because the form has no such line
 * @param flipped the bracketed lines that were filed with a minus
 * @param derived the totals that were filed blank
 */
public record NormalisedColumn(LineAmounts lines, List<String> unknown, List<Integer> flipped, List<Integer> derived) {

    /** A balance total and the lines that add up to it. */
    public record Total(int line, LineSum parts) {}

    /** Sections come before the grand totals, which rest on them. */
    public static final List<Total> BALANCE_TOTALS = List.of(
            new Total(1095, new LineSum("1000+1005+1010+1015+1020+1030+1035+1040+1045+1050+1060+1065+1090")),
            new Total(1195, new LineSum("1100+1110+1115+1120+1125+1130+1135+1140+1145+1155+1160+1165+1170+1180+1190")),
            new Total(1495, new LineSum("1400+1405+1410+1415+1420-1425-1430+1435")),
            new Total(1595, new LineSum("1500+1505+1510+1515+1520+1525+1530+1535+1540+1545")),
            new Total(1695, new LineSum("1600+1605+1610+1615+1620+1625+1630+1635+1640+1645+1650+1660+1665+1670+1690")),
            new Total(1300, new LineSum("1095+1195+1200")),
            new Total(1900, new LineSum("1495+1595+1695+1700+1800")));

    public static NormalisedColumn read(Form form, LineAmounts filed) {
        List<String> unknown = new ArrayList<>(filed.invalidKeys());
        List<Integer> flipped = new ArrayList<>();
        List<Integer> derived = new ArrayList<>();
        LineAmounts lines = filed;
        for (int i = 0; i < filed.size(); i++) {
            int code = filed.codeAt(i);
            if (!form.hasLine(code)) {
                unknown.add(Integer.toString(code));
                lines = lines.with(code, 0);
            } else if (filed.amountAt(i) < 0 && Form.BRACKETED.contains(code)) {
                flipped.add(code);
                lines = lines.with(code, -filed.amountAt(i));
            }
        }
        if (form == Form.BALANCE) {
            for (Total total : BALANCE_TOTALS) {
                if (lines.get(total.line()) == 0 && total.parts().of(lines) != 0) {
                    derived.add(total.line());
                    lines = lines.with(total.line(), total.parts().of(lines));
                }
            }
        }
        return new NormalisedColumn(lines, unknown, flipped, derived);
    }
}
