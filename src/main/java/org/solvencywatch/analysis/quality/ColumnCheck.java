package org.solvencywatch.analysis.quality;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.rules.ExactThreshold;
import org.solvencywatch.analysis.statements.LineSum;
import org.solvencywatch.analysis.statements.NormalisedColumn;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Checks one column against the sums of its form. */
final class ColumnCheck {

    private static final List<Integer> NEVER_NEGATIVE = List.of(1095, 1195, 1200, 1300, 1595, 1695, 1700, 1900);

    /** A running result: the previous one plus {@code parts}, printed in the lines of {@code total}. */
    private record Step(String name, LineSum total, LineSum parts) {
        Step(String total, String parts) {
            this(total, new LineSum(total), new LineSum(parts));
        }
    }

    private static final List<Step> FULL_INCOME = List.of(
            new Step("2090-2095", "2000+2010-2050-2070"),
            new Step("2190-2195", "2105+2110+2120-2130-2150-2180"),
            new Step("2290-2295", "2200+2220+2240-2250-2255-2270+2275"),
            new Step("2350-2355", "2300+2305"));
    private static final List<Step> COST_ELEMENTS = List.of(new Step("2550", "2500+2505+2510+2515+2520"));
    private static final List<List<Step>> SIMPLIFIED_INCOME = List.of(
            List.of(new Step("2280", "2000+2120+2160+2240")),
            List.of(new Step("2285", "2050+2165+2180+2270")),
            List.of(new Step("2290-2295", "2280-2285"), new Step("2350-2355", "-2300+2310")));
    private static final List<Step> CASH_FLOW =
            List.of(new Step("3400", "3195+3295+3395"), new Step("3415", "3405+3410"));
    private static final LineSum SIMPLIFIED_ONLY = new LineSum("2160+2165+2280+2285+2310");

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
        switch (form) {
            case BALANCE -> check.balance();
            case INCOME -> check.income();
            case CASH_FLOW -> check.chain(CASH_FLOW);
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
        for (NormalisedColumn.Total total : NormalisedColumn.BALANCE_TOTALS) {
            int parts = total.parts().filledIn(lines);
            // Simplified forms give long-term liabilities as a total alone.
            if (total.line() != 1595 || parts > 0) {
                compare(
                        Integer.toString(total.line()),
                        lines.get(total.line()),
                        total.parts().of(lines),
                        parts);
            }
        }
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

    private void income() {
        if (SIMPLIFIED_ONLY.filledIn(lines) > 0) {
            SIMPLIFIED_INCOME.forEach(this::chain);
        } else {
            chain(FULL_INCOME);
        }
        chain(COST_ELEMENTS);
    }

    /** A blank subtotal is passed over, and its parts count towards the next one. The last is always checked. */
    private void chain(List<Step> steps) {
        long running = 0;
        int figures = 0;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            running += step.parts().of(lines);
            figures += step.parts().filledIn(lines);
            if (step.total().filledIn(lines) > 0 || i == steps.size() - 1) {
                long filed = step.total().of(lines);
                compare(step.name(), filed, running, figures);
                running = filed;
                figures = 1;
            }
        }
    }

    private void compare(String total, long filed, long sum, int parts) {
        if (!tolerance.agree(filed, sum, parts + 1)) {
            add(
                    QualityFault.Code.TOTAL_MISMATCH,
                    total.substring(0, 4),
                    Text.of(
                            "line {} is {}, but its parts give {}",
                            "рядок {} дорівнює {}, а його складові дають {}",
                            total,
                            NumberText.thousands(filed),
                            NumberText.thousands(sum)));
        }
    }

    private Text amount(int line) {
        return NumberText.thousands(lines.get(line));
    }

    private void add(QualityFault.Code code, Object line, Text message) {
        faults.add(new QualityFault(code, place, line.toString(), message));
    }
}
