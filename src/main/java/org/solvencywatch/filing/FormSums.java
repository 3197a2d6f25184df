package org.solvencywatch.filing;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** The totals of the three statements, and the lines that add up to each. */
public final class FormSums {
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

    /**
     * A total as filed, beside what its parts give, in hryvnias.
     *
     * @param total its line, or a pair such as {@code 2350-2355}
     * @param parts how many figures were added, each of which was rounded
     */
    public record Comparison(String total, long filed, long sum, int parts) {
        public Text text() {
            return Text.of(
                    "line {} is {}, but its parts give {}",
                    "рядок {} дорівнює {}, а його складові дають {}",
                    total,
                    NumberText.thousands(filed),
                    NumberText.thousands(sum));
        }
    }

    /** A running result: the previous one plus {@code parts}, printed in the lines of {@code total}. */
    private record Step(String name, LineSum total, LineSum parts) {
        Step(String total, String parts) {
            this(total, new LineSum(total), new LineSum(parts));
        }
    }

    private static final List<List<Step>> FULL_INCOME = List.of(List.of(
            new Step("2090-2095", "2000+2010-2050-2070"),
            new Step("2190-2195", "2105+2110+2120-2130-2150-2180"),
            new Step("2290-2295", "2200+2220+2240-2250-2255-2270+2275"),
            new Step("2350-2355", "2300+2305")));
    private static final List<Step> COST_ELEMENTS = List.of(new Step("2550", "2500+2505+2510+2515+2520"));
    private static final List<List<Step>> SIMPLIFIED_INCOME = List.of(
            List.of(new Step("2280", "2000+2120+2160+2240")),
            List.of(new Step("2285", "2050+2165+2180+2270")),
            List.of(new Step("2290-2295", "2280-2285"), new Step("2350-2355", "-2300+2310")));
    private static final List<Step> CASH_FLOW =
            List.of(new Step("3400", "3195+3295+3395"), new Step("3415", "3405+3410"));
    private static final LineSum SIMPLIFIED_ONLY = new LineSum("2160+2165+2280+2285+2310");

    private FormSums() {}

    /** Every total of one column, whose bracketed lines must be positive. */
    public static List<Comparison> of(Form form, LineAmounts lines) {
        List<Comparison> found = new ArrayList<>();
        switch (form) {
            case BALANCE -> {
                for (Total total : BALANCE_TOTALS) {
                    int parts = total.parts().filledIn(lines);
                    // Simplified forms give long-term liabilities as a total alone.
                    if (total.line() != 1595 || parts > 0) {
                        found.add(new Comparison(
                                Integer.toString(total.line()),
                                lines.get(total.line()),
                                total.parts().of(lines),
                                parts));
                    }
                }
            }
            case INCOME -> {
                (SIMPLIFIED_ONLY.filledIn(lines) > 0 ? SIMPLIFIED_INCOME : FULL_INCOME)
                        .forEach(steps -> chain(steps, lines, found));
                chain(COST_ELEMENTS, lines, found);
            }
            case CASH_FLOW -> chain(CASH_FLOW, lines, found);
        }
        return found;
    }

    /** A blank subtotal is passed over, and its parts count towards the next one. The last is always checked. */
    private static void chain(List<Step> steps, LineAmounts lines, List<Comparison> found) {
        long running = 0;
        int figures = 0;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            running += step.parts().of(lines);
            figures += step.parts().filledIn(lines);
            if (step.total().filledIn(lines) > 0 || i == steps.size() - 1) {
                long filed = step.total().of(lines);
                found.add(new Comparison(step.name(), filed, running, figures));
                running = filed;
                figures = 1;
            }
        }
    }
}
