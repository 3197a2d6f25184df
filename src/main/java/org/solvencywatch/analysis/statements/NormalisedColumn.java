package org.solvencywatch.analysis.statements;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.FormSums;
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

    public static NormalisedColumn unchanged(LineAmounts lines) {
        return new NormalisedColumn(lines, List.of(), List.of(), List.of());
    }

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
            for (FormSums.Total total : FormSums.BALANCE_TOTALS) {
                if (lines.get(total.line()) == 0 && total.parts().of(lines) != 0) {
                    derived.add(total.line());
                    lines = lines.with(total.line(), total.parts().of(lines));
                }
            }
        }
        return new NormalisedColumn(lines, unknown, flipped, derived);
    }
}
