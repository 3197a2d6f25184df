package org.solvencywatch.analysis.quality;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.rules.ExactThreshold;
import org.solvencywatch.analysis.statements.NormalisedColumn;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.FormSums;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Checks one column against the sums of its form. */
final class ColumnCheck {

    private static final List<Integer> NEVER_NEGATIVE = List.of(1095, 1195, 1200, 1300, 1595, 1695, 1700, 1900);

    private final List<QualityFault> faults = new ArrayList<>();
    private final String place;
    private final LineAmounts lines;
    private final RoundingTolerance tolerance;

    private ColumnCheck(String place, LineAmounts lines, ExactThreshold rounding) {
        this.place = place;
        this.lines = lines;
        this.tolerance = RoundingTolerance.of(rounding, lines);
    }

    static List<QualityFault> of(Form form, String name, NormalisedColumn column, ExactThreshold rounding) {
        ColumnCheck check = new ColumnCheck(form.field() + "." + name, column.lines(), rounding);
        check.repairs(column);
        FormSums.of(form, column.lines()).forEach(check::compare);
        if (form == Form.BALANCE) {
            check.balance();
        }
        return check.faults;
    }

    private void repairs(NormalisedColumn column) {
        List<String> unknown = column.unknown();
        if (!unknown.isEmpty()) {

            add(
                    QualityFault.Code.UNKNOWN_LINE,
                    unknown.get(0),
                    Text.of(
                            "lines that are not on the form are left out: {}",
                            "рядки, яких немає у формі, не враховано: {}",
                            QualityFault.firstKeys(unknown)));
        }
        for (int line : column.flipped()) {
            add(
                    QualityFault.Code.SIGN_CORRECTED,
                    line,
                    Text.of(
                            "line {} was filed with a minus, and counts as {}",
                            "рядок {} подано з мінусом і враховано як {}",
                            line,
                            amount(line)));
        }
        for (int line : column.derived()) {
            add(
                    QualityFault.Code.TOTAL_DERIVED,
                    line,
                    Text.of(
                            "line {} was blank, and is taken as the sum of its parts, {}",
                            "рядок {} не заповнено, узято суму його складових, {}",
                            line,
                            amount(line)));
        }
    }

    private void balance() {
        if (!tolerance.agree(lines.get(1300), lines.get(1900), 2)) {
            add(
                    QualityFault.Code.UNBALANCED,
                    1300,
                    Text.of(
                            "assets are {}, but liabilities and equity {}",
                            "активи становлять {}, а пасиви {}",
                            amount(1300),
                            amount(1900)));
        }
        for (int line : NEVER_NEGATIVE) {
            if (lines.get(line) < 0) {
                add(
                        QualityFault.Code.NEGATIVE_TOTAL,
                        line,
                        Text.of("line {} is negative, {}", "рядок {} від’ємний, {}", line, amount(line)));
            }
        }
    }

    private void compare(FormSums.Comparison total) {
        if (!tolerance.agree(total.filed(), total.sum(), total.parts() + 1)) {
            add(QualityFault.Code.TOTAL_MISMATCH, total.total().substring(0, 4), total.text());
        }
    }

    private Text amount(int line) {
        return NumberText.thousands(lines.get(line));
    }

    private void add(QualityFault.Code code, Object line, Text message) {
        faults.add(new QualityFault(code, place, line.toString(), message));
    }
}
