package org.solvencywatch.analysis.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.i18n.Text;

/** Declares the base terms, such as assets and sales, that ratios, models and signals are written in. */
public final class FormulaTerms {
    /** A term, with its definition as the reference page gives it. */
    public record Term(NamedFormula figure, String definition) {}

    private final SymbolTable vocabulary = new SymbolTable();
    private final List<Term> terms = new ArrayList<>();

    public FormulaTerms() {
        amount("assets", "1300", "assets", "активи");
        amount("liabilities", "1595 + 1695 + 1700", "liabilities", "зобов’язання");
        amount("equity", "1495", "equity", "власний капітал");
        amount("non_current_assets", "1095", "non-current assets", "необоротні активи");
        amount("fixed_assets_at_cost", "1011", "fixed assets at cost", "первісна вартість основних засобів");
        amount("current_assets", "1195", "current assets", "оборотні активи");
        amount("stock", "1100 + 1110", "stock", "запаси");
        amount(
                "receivables",
                "1120 + 1125 + 1130 + 1135 + 1140 + 1145 + 1155",
                "receivables",
                "дебіторська заборгованість");
        amount("cash", "1165", "cash", "грошові кошти");
        amount("ready_money", "1160 + 1165", "cash and current investments", "грошові кошти та поточні інвестиції");
        amount("quick_assets", "receivables + ready_money", "quick assets", "швидколіквідні активи");
        amount("registered_capital", "1400", "registered capital", "зареєстрований капітал");
        amount("current_liabilities", "1695", "current liabilities", "поточні зобов’язання");
        amount(
                "payables",
                "1605 + 1610 + 1615 + 1620 + 1625 + 1630 + 1635 + 1640 + 1645 + 1650",
                "payables",
                "кредиторська заборгованість");
        amount("trade_payables", "1615", "trade payables", "заборгованість постачальникам");
        amount(
                "state_and_wage_debts",
                "1620 + 1625 + 1630",
                "tax and wage payables",
                "заборгованість із податків і зарплати");
        amount(
                "pp",
                "1030 + 1035 + 1160 + 1165 - 1695",
                "net liquid funds (Пп)",
                "показник поточної платоспроможності (Пп)");
        ratio("kp", "current_assets / current_liabilities", "current ratio (Кп)", "коефіцієнт покриття (Кп)");
        ratio(
                "kz",
                "(1495 - 1095) / current_assets",
                "own working capital ratio (Кз)",
                "коефіцієнт забезпечення власними коштами (Кз)");

        amount("sales", "2000", "sales", "чистий дохід");
        flow(
                "gross_result",
                "2090 − 2095; where both are zero, 2000 − 2050",
                "gross result",
                "валовий результат",
                flows -> FormulaValue.of(flows.of(IncomeStatement::grossResult)));
        flow(
                "operating_result",
                "2190 − 2195; where both are zero, pretax_result, and then it is approximate",
                "operating result",
                "операційний результат",
                flows -> operating(flows, IncomeStatement::operatingResult));
        flow(
                "pretax_result",
                "2290 − 2295; where both are zero, the net result",
                "pre-tax result",
                "результат до оподаткування",
                flows -> FormulaValue.of(flows.of(IncomeStatement::pretaxResult)));
        flow(
                "ebit",
                "pretax_result + 2250; approximate where the operating result is",
                "EBIT",
                "результат до сплати відсотків і податків",
                flows -> operating(flows, IncomeStatement::ebit));
        flow(
                "tax",
                "2290 − 2295 + 2305 + 2310 − the net result; 0 where 2290 and 2295 are zero",
                "profit tax",
                "податок на прибуток",
                flows -> FormulaValue.of(flows.of(IncomeStatement::tax)));
        amount("net_result", "2350 - 2355", "net result", "чистий результат");
        flow(
                "costs",
                "2285; where that is zero, 2050 + 2130 + 2150 + 2180",
                "costs",
                "витрати",
                flows -> FormulaValue.of(flows.of(IncomeStatement::costs)));
        flow(
                "depreciation",
                "2515; unknown where all of 2500-2550 are zero",
                "depreciation",
                "амортизація",
                flows -> costElement(flows, income -> income.lines().get(2515)));
        flow(
                "staff_costs",
                "2505 + 2510; unknown where all of 2500-2550 are zero",
                "staff costs",
                "витрати на персонал",
                flows -> costElement(
                        flows,
                        income -> income.lines().get(2505) + income.lines().get(2510)));
        amount(
                "cash_earnings",
                "net_result + depreciation",
                "net result and depreciation",
                "чистий результат і амортизація");
        amount("cash_costs", "costs - depreciation", "costs less depreciation", "витрати без амортизації");

        Formula quarter = Formula.atom(
                "quarter",
                Set.of(),
                accounts -> FormulaValue.of(accounts.period().quarter()));
        add("quarter", Text.of("quarter", "квартал"), FormulaUnit.RATIO, quarter, "1 to 4");
        amount("net_cash_flow", "(1165 - opening(1165)) * 4 / quarter", "net cash flow", "чистий грошовий потік");
    }

    public SymbolTable vocabulary() {
        return vocabulary.copy();
    }

    public List<Term> all() {
        return List.copyOf(terms);
    }

    private static FormulaValue operating(TwelveMonthFlows flows, ToLongFunction<IncomeStatement> term) {
        return FormulaValue.of(flows.of(term), !flows.allColumns(IncomeStatement::hasOperatingResult));
    }

    private static FormulaValue costElement(TwelveMonthFlows flows, ToLongFunction<IncomeStatement> term) {
        return flows.allColumns(IncomeStatement::hasCostElements)
                ? FormulaValue.of(flows.of(term))
                : FormulaValue.missing(MissingReason.NO_COST_ELEMENTS);
    }

    private void amount(String id, String text, String english, String ukrainian) {
        Formula formula = vocabulary.formula(text);
        add(id, Text.of(english, ukrainian), FormulaUnit.AMOUNT, formula, formula.codes());
    }

    private void ratio(String id, String text, String english, String ukrainian) {
        Formula formula = vocabulary.formula(text);
        add(id, Text.of(english, ukrainian), FormulaUnit.RATIO, formula, formula.codes());
    }

    private void flow(
            String id,
            String definition,
            String english,
            String ukrainian,
            Function<TwelveMonthFlows, FormulaValue> calculation) {
        add(id, Text.of(english, ukrainian), FormulaUnit.AMOUNT, Formula.flow(id, calculation), definition);
    }

    private void add(String id, Text name, FormulaUnit unit, Formula formula, String definition) {
        terms.add(new Term(vocabulary.add(id, name, unit, formula), definition));
    }
}
