package org.solvencywatch.analysis.classification;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/** Classes that go by which sources fund which assets. */
final class FundingClasses {
    private static final Rule ABOUT_ZERO = Rule.number(
            "class.security_by_stock.about_zero", "0.05", 0, 1, "A surplus within this share of stock is about zero");

    private static final Formula STOCK = Ratios.formula("stock");
    private static final List<NamedFormula> STOCK_SURPLUSES = List.of(
            surplus("own", "own_working_capital - stock"),
            surplus("with_long_debt", "own_working_capital + 1595 - stock"),
            surplus("with_short_loans", "own_working_capital + 1595 + 1600 - stock"));
    private static final List<NamedFormula> GROUP_SURPLUSES = List.of(
            surplus("a1_less_p1", "a1 - p1"),
            surplus("a2_less_p2", "a2 - p2"),
            surplus("a3_less_p3", "a3 - p3"),
            surplus("p4_less_a4", "p4 - a4"));

    private FundingClasses() {}

    static Classification balanceLiquidity() {
        ClassLabel absolute = new ClassLabel("ABSOLUTE", "fully liquid", "абсолютно ліквідний");
        ClassLabel impaired = new ClassLabel("IMPAIRED", "not fully liquid", "не є абсолютно ліквідним");
        return new Classification(
                "balance_liquidity",
                Text.of("balance sheet liquidity", "ліквідність балансу"),
                "Absolute where А1 ≥ П1, А2 ≥ П2, А3 ≥ П3 and А4 ≤ П4. The figures are the four surpluses.",
                List.of(absolute, impaired),
                List.of(),
                (accounts, scores) -> {
                    Map<String, Double> surpluses = amounts(GROUP_SURPLUSES, accounts);
                    return AssignedClass.of(
                            Collections.min(surpluses.values()) >= 0 ? absolute : impaired, null, surpluses);
                });
    }

    static Classification stabilityType() {
        List<ClassLabel> types = List.of(
                new ClassLabel("ABSOLUTE", "absolute", "абсолютна стійкість"),
                new ClassLabel("NORMAL", "normal", "нормальна стійкість"),
                new ClassLabel("UNSTABLE", "unstable", "нестійкий стан"),
                new ClassLabel("CRISIS", "crisis", "кризовий стан"));
        return new Classification(
                "stability_type",
                Text.of("type of financial stability", "тип фінансової стійкості"),
                "By the first of these that covers stock: 1495 − 1095; that plus 1595; that plus 1600; none. The figures are the three surpluses.",
                types,
                List.of(),
                (accounts, scores) -> {
                    Map<String, Double> surpluses = amounts(STOCK_SURPLUSES, accounts);
                    return AssignedClass.of(types.get(shortfalls(surpluses)), null, surpluses);
                });
    }

    static Classification securityByStock() {
        ClassLabel normal = new ClassLabel("NORMAL", "normal", "нормальний");
        List<ClassLabel> levels = List.of(
                new ClassLabel("ABSOLUTE", "absolute", "абсолютний"),
                new ClassLabel("SHAKY", "unstable", "нестійкий"),
                new ClassLabel("CRITICAL", "critical", "критичний"),
                new ClassLabel("CRISIS", "crisis", "кризовий"));
        return new Classification(
                "security_by_stock",
                Text.of("financial security: stock coverage", "фінансова безпека: покриття запасів"),
                "Normal where 1495 − 1095 is within " + ABOUT_ZERO.defaultValue()
                        + " × stock of stock, either way. Otherwise the other four follow the four types of stability.",
                List.of(levels.get(0), normal, levels.get(1), levels.get(2), levels.get(3)),
                List.of(ABOUT_ZERO),
                (accounts, scores) -> {
                    Map<String, Double> surpluses = amounts(STOCK_SURPLUSES, accounts);
                    double own = STOCK_SURPLUSES.get(0).of(accounts).number();
                    double margin = accounts.rules().number(ABOUT_ZERO)
                            * STOCK.of(accounts).number();
                    return AssignedClass.of(
                            Comparison.AT_MOST.holds(Math.abs(own), margin)
                                    ? normal
                                    : levels.get(shortfalls(surpluses)),
                            null,
                            surpluses);
                });
    }

    private static int shortfalls(Map<String, Double> surpluses) {
        int shortfalls = 0;
        for (double surplus : surpluses.values()) {
            if (surplus >= 0) {
                break;
            }
            shortfalls++;
        }
        return shortfalls;
    }

    private static Map<String, Double> amounts(List<NamedFormula> figures, PeriodAccounts accounts) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        figures.forEach(figure -> amounts.put(
                figure.id(), FormulaUnit.AMOUNT.published(figure.of(accounts).number())));
        return amounts;
    }

    private static NamedFormula surplus(String id, String formula) {
        return new NamedFormula(id, Text.plain(id), FormulaUnit.AMOUNT, Ratios.formula(formula));
    }
}
