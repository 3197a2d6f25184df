package org.solvencywatch.analysis.ratios;

import static org.solvencywatch.analysis.ratios.RatioNorm.HIGHER;
import static org.solvencywatch.analysis.ratios.RatioNorm.LOWER;
import static org.solvencywatch.analysis.ratios.RatioNorm.NEITHER;
import static org.solvencywatch.analysis.ratios.RatioNorm.atLeast;

/** Declares the ratios that need twelve months of the income statement. */
final class IncomeRatios {
    private IncomeRatios() {}

    static void declare(RatioListBuilder ratios) {
        profitability(ratios);
        turnover(ratios);
        workingCapital(ratios);
        leverage(ratios);
    }

    private static void profitability(RatioListBuilder ratios) {
        ratios.group("Profitability", "Рентабельність", "All are fractions, not percentages.");
        ratios.ratio("return_on_assets", "net_result / avg(assets)", HIGHER)
                .named("return on assets", "рентабельність активів");
        ratios.ratio("return_on_equity", "net_result / avg(equity)", HIGHER)
                .named("return on equity", "рентабельність власного капіталу");
        ratios.ratio("gross_margin", "gross_result / sales", HIGHER)
                .named("gross margin", "валова рентабельність продажу");
        ratios.ratio("operating_margin", "operating_result / sales", HIGHER)
                .named("operating margin", "операційна рентабельність продажу");
        ratios.ratio("net_margin", "net_result / sales", HIGHER).named("net margin", "чиста рентабельність продажу");
        ratios.ratio("gross_return_on_cost", "gross_result / 2050", HIGHER)
                .named("gross return on cost of sales", "валова рентабельність основної діяльності");
        ratios.ratio("operating_return_on_cost", "operating_result / costs", HIGHER)
                .named("operating return on costs", "рентабельність операційної діяльності");
    }

    private static void turnover(RatioListBuilder ratios) {
        ratios.group("Turnover", "Оборотність", "All are on sales, stock and payables too, and a year has 360 days.");
        turnover(ratios, "asset", "assets", HIGHER, "assets", "активів");
        turnover(ratios, "fixed_asset", "1005 + 1010", HIGHER, "fixed assets", "основних засобів");
        turnover(ratios, "current_asset", "current_assets", HIGHER, "current assets", "оборотних активів");
        turnover(ratios, "stock", "stock", HIGHER, "stock", "запасів");
        turnover(ratios, "finished_goods", "1103", HIGHER, "finished goods", "готової продукції");
        turnover(ratios, "receivables", "receivables", HIGHER, "receivables", "дебіторської заборгованості");
        turnover(ratios, "equity", "equity", HIGHER, "equity", "власного капіталу");
        turnover(ratios, "payables", "payables", LOWER, "payables", "кредиторської заборгованості");
    }

    private static void turnover(
            RatioListBuilder ratios, String id, String base, RatioNorm norm, String english, String ukrainian) {
        ratios.ratio(id + "_turnover", "sales / avg(" + base + ")", norm)
                .named("turnover of " + english, "оборотність " + ukrainian);
        ratios.days(id + "_days", "360 / " + id + "_turnover", norm.equals(HIGHER) ? LOWER : HIGHER)
                .named("turnover period of " + english + ", days", "період обороту " + ukrainian + ", днів");
    }

    private static void workingCapital(RatioListBuilder ratios) {
        ratios.group(
                "Working capital and cycles",
                "Оборотний капітал і цикли",
                "The cycles take stock and payables on cost of sales, and a year of 365 days, unlike the turnover group.");
        ratios.amount("working_capital", "1195 - 1695", atLeast("0")).named("working capital", "робочий капітал");
        ratios.ratio("current_asset_share", "current_assets / assets", NEITHER)
                .named("current assets / assets", "частка оборотних активів");
        ratios.ratio("current_asset_load", "avg(current_assets) / sales", LOWER)
                .named("current assets / sales", "коефіцієнт завантаження оборотних коштів");
        ratios.ratio("current_asset_yield", "gross_result / avg(current_assets)", HIGHER)
                .named("gross return on current assets", "прибутковість оборотних коштів");
        ratios.ratio("current_asset_return", "net_result / avg(current_assets)", HIGHER)
                .named("net return on current assets", "рентабельність оборотних коштів");
        ratios.days("stock_cycle", "365 * avg(stock) / 2050", LOWER)
                .named("stock holding period, days", "тривалість обігу запасів, днів");
        ratios.days("receivables_cycle", "365 * avg(receivables) / sales", LOWER)
                .named("collection period, days", "тривалість обігу дебіторської заборгованості, днів");
        ratios.days("payables_cycle", "365 * avg(payables) / 2050", NEITHER)
                .named("payment period, days", "тривалість обігу кредиторської заборгованості, днів");
        ratios.days("operating_cycle", "stock_cycle + receivables_cycle", LOWER)
                .named("operating cycle, days", "операційний цикл, днів");
        ratios.days("financial_cycle", "operating_cycle - payables_cycle", LOWER)
                .named("cash conversion cycle, days", "фінансовий цикл, днів");
    }

    private static void leverage(RatioListBuilder ratios) {
        ratios.group(
                "Financial leverage",
                "Фінансовий важіль",
                "With no pre-tax profit there is no tax rate, and so no effect. The last four split its change by chain substitution. The change and its parts take closing values on both dates where either has no opening balance.");
        ratios.ratio("earning_power", "ebit / avg(assets)", HIGHER)
                .named("basic earning power", "рентабельність сукупного капіталу");
        ratios.ratio("cost_of_debt", "2250 / avg(liabilities)", LOWER)
                .named("cost of debt", "вартість позикового капіталу");
        ratios.ratio("tax_rate", "tax / pretax_result", NEITHER)
                .named("effective tax rate", "ефективна ставка податку");
        ratios.ratio("leverage_arm", "avg(liabilities) / avg(equity)", NEITHER)
                .named("debt to equity", "плече фінансового важеля");
        ratios.ratio("leverage_effect", "(earning_power - cost_of_debt) * (1 - tax_rate) * leverage_arm", atLeast("0"))
                .named("effect of financial leverage", "ефект фінансового важеля");
        ratios.change("leverage_change", "leverage_effect - ago(leverage_effect)", HIGHER)
                .named("change of the effect in a year", "зміна ефекту за рік");
        ratios.part(
                        "leverage_by_earnings",
                        "leverage_change",
                        "(earning_power - ago(earning_power)) * ago((1 - tax_rate) * leverage_arm)",
                        HIGHER)
                .named("of which from earning power", "зокрема через рентабельність");
        ratios.part(
                        "leverage_by_cost",
                        "leverage_change",
                        "(ago(cost_of_debt) - cost_of_debt) * ago((1 - tax_rate) * leverage_arm)",
                        HIGHER)
                .named("of which from the cost of debt", "зокрема через вартість позикового капіталу");
        ratios.part(
                        "leverage_by_tax",
                        "leverage_change",
                        "(earning_power - cost_of_debt) * (ago(tax_rate) - tax_rate) * ago(leverage_arm)",
                        HIGHER)
                .named("of which from tax", "зокрема через податки");
        ratios.part(
                        "leverage_by_arm",
                        "leverage_change",
                        "(earning_power - cost_of_debt) * (1 - tax_rate) * (leverage_arm - ago(leverage_arm))",
                        HIGHER)
                .named("of which from debt to equity", "зокрема через плече важеля");
    }
}
