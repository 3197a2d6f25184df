package org.solvencywatch.analysis.models;

import java.util.Set;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.formula.SymbolTable;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/** Ohlson's logit model, whose measure of size depends on the year. */
final class OhlsonModel {
    static final Rule DIVISOR = Rule.number(
                    "model.ohlson.divisor",
                    "30000",
                    0.000001,
                    1e12,
                    "Ending in a year: hryvnias to the US dollar, times the US price index with 1968 = 100")
            .with(new Rule.Variants("[0-9]{4}", "2025", true));

    private OhlsonModel() {}

    static BankruptcyModel model() {
        SymbolTable names = Ratios.vocabulary();
        names.add(
                "divisor",
                Text.of("deflator", "дефлятор"),
                FormulaUnit.RATIO,
                Formula.atom("divisor", Set.of(), OhlsonModel::divisor));
        return new ModelBuilder("ohlson", "Ohlson", "Олсон")
                .origin("Ohlson, 1980: a logit model, on listed American firms.")
                .caveats(
                        "It has no score until the rules give the year's divisor, which applies to assets in whole hryvnias."
                                + " Most Ukrainian firms are far smaller than those it was fitted on."
                                + " Its fifth term lowers the risk where equity is negative, as published.")
                .constant(-1.32)
                .add(-0.407, names.formula("ln(assets / divisor)"))
                .add(6.03, "liabilities / assets")
                .add(-1.43, "working_capital / assets")
                .add(0.0757, "current_liabilities / current_assets")
                .add(-1.72, "[liabilities > assets]")
                .add(-2.37, "net_result / assets")
                .add(-1.83, "cash_flow_to_debt")
                .add(0.285, "[0 > net_result] * [0 > ago(net_result)]")
                .add(-0.521, "(net_result - ago(net_result)) / (abs(net_result) + abs(ago(net_result)))")
                .logistic()
                .zones(
                        "0.038 0.5",
                        new ModelZone("UNLIKELY", ModelRisk.LOW, "bankruptcy is unlikely", "банкрутство малоймовірне"),
                        new ModelZone(
                                "RAISED",
                                ModelRisk.UNCERTAIN,
                                "raised probability of bankruptcy",
                                "підвищена ймовірність банкрутства"),
                        new ModelZone("LIKELY", ModelRisk.HIGH, "bankruptcy is likely", "банкрутство ймовірне"));
    }

    private static FormulaValue divisor(PeriodAccounts accounts) {
        int year = accounts.period().year();
        return accounts.rules()
                .variant(DIVISOR, year)
                .map(given -> FormulaValue.of(given.get(0)))
                .orElseGet(() -> FormulaValue.missing(new MissingReason(
                        MissingReason.Code.NO_RULE,
                        Text.of(
                                "the rules give no deflator for {}",
                                "у правилах не задано дефлятор на {} рік",
                                year))));
    }
}
