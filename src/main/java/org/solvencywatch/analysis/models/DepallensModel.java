package org.solvencywatch.analysis.models;

import java.util.List;
import java.util.Set;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.SymbolTable;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.i18n.Text;

/** Depallens's model, which sets five ratios against the norms of an industry. */
final class DepallensModel {
    static final Rule NORMS = Rule.number(
                    "model.credit_men.norms",
                    "0.836539 0.440092 1.317842 3.645751 4.103858",
                    0.000001,
                    1_000_000,
                    "Its five norms. Ending in a KVED section or division, the key sets them for that industry")
            .with(new Rule.Variants("[A-U]|[0-9]{2}", "G", false));

    private DepallensModel() {}

    static BankruptcyModel model() {
        SymbolTable names = Ratios.vocabulary();
        for (int i = 0; i < 5; i++) {
            int index = i;
            String id = "norm" + (i + 1);
            names.add(
                    id,
                    Text.of("norm {}", "норматив {}", i + 1),
                    FormulaUnit.RATIO,
                    Formula.atom(
                            id,
                            Set.of(),
                            accounts -> FormulaValue.of(norms(accounts).get(index))));
        }
        return new ModelBuilder("credit_men", "Depallens (credit-men)", "Депалян")
                .origin("Depallens, France.")
                .caveats(
                        "It has no agreed norms. The defaults are medians over 87,088 Ukrainian annual statements for 2019-2022,"
                                + " so it compares a company with the usual one. One extreme ratio can outweigh the rest.")
                .add(25, names.formula("quick_to_short_debt / norm1"))
                .add(25, names.formula("equity / liabilities / norm2"))
                .add(10, names.formula("equity / non_current_assets / norm3"))
                .add(20, names.formula("2050 / avg(stock) / norm4"))
                .add(20, names.formula("receivables_turnover / norm5"))
                .zones(
                        "100",
                        new ModelZone("WORRYING", ModelRisk.HIGH, "below the norms", "нижче нормативів"),
                        new ModelZone("GOOD", ModelRisk.LOW, "at or above the norms", "не нижче нормативів"));
    }

    private static List<Double> norms(PeriodAccounts accounts) {
        Rules rules = accounts.rules();
        Kved kved = accounts.kved();
        return kved == null || kved.divisionCode() == null
                ? rules.numbers(NORMS)
                : rules.variant(NORMS, kved.divisionCode())
                        .or(() -> rules.variant(NORMS, kved.section()))
                        .orElse(rules.numbers(NORMS));
    }
}
