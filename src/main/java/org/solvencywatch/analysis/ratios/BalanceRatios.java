package org.solvencywatch.analysis.ratios;

import static org.solvencywatch.analysis.ratios.RatioNorm.HIGHER;
import static org.solvencywatch.analysis.ratios.RatioNorm.LOWER;
import static org.solvencywatch.analysis.ratios.RatioNorm.NEITHER;
import static org.solvencywatch.analysis.ratios.RatioNorm.atLeast;
import static org.solvencywatch.analysis.ratios.RatioNorm.atMost;
import static org.solvencywatch.analysis.ratios.RatioNorm.between;

/** Declares the ratios that need only a balance. */
final class BalanceRatios {
    private BalanceRatios() {}

    static void declare(RatioListBuilder ratios) {
        liquidity(ratios);
        liquidityGroups(ratios);
        stability(ratios);
        property(ratios);
    }

    private static void liquidity(RatioListBuilder ratios) {
        ratios.group("Liquidity", "Ліквідність", "The norms are the same for every industry.");
        ratios.ratio("current_liquidity", "kp", between("1.5", "2"))
                .named("current ratio (Кп)", "коефіцієнт покриття (Кп)");
        ratios.ratio("quick_liquidity", "(current_assets - stock) / current_liabilities", between("0.5", "1"))
                .named("quick ratio", "коефіцієнт швидкої ліквідності");
        ratios.ratio("absolute_liquidity", "ready_money / current_liabilities", between("0.2", "0.35"))
                .named("cash ratio", "коефіцієнт абсолютної ліквідності");
        ratios.amount("own_working_capital", "1495 - 1095", atLeast("0"))
                .named("own working capital", "власні оборотні кошти");
        ratios.ratio("own_funds", "kz", atLeast("0.1"))
                .named("own working capital ratio (Кз)", "коефіцієнт забезпечення власними коштами (Кз)");
        ratios.ratio("own_funds_in_stock", "own_working_capital / stock", atLeast("0.5"))
                .named("own working capital / stock", "забезпеченість запасів власними коштами");
        ratios.ratio("own_funds_mobility", "cash / own_working_capital", HIGHER)
                .named("cash / own working capital", "маневреність власних оборотних коштів");
        ratios.ratio("stock_cover", "(own_working_capital + 1600 + 1615) / stock", atLeast("1"))
                .named("stock coverage ratio", "коефіцієнт покриття запасів");
    }

    private static void liquidityGroups(RatioListBuilder ratios) {
        ratios.group(
                "Liquidity groups",
                "Групи ліквідності",
                "The insurers' lines 1115, 1180 and 1670, and the pension funds' 1800, are in no group.");
        ratios.amount("a1", "ready_money", NEITHER).named("А1, most liquid assets", "А1, найліквідніші активи");
        ratios.amount("a2", "receivables", NEITHER)
                .named("А2, quickly realisable assets", "А2, швидкореалізовані активи");
        ratios.amount("a3", "stock + 1170 + 1190 + 1200", NEITHER)
                .named("А3, slowly realisable assets", "А3, повільнореалізовані активи");
        ratios.amount("a4", "non_current_assets", NEITHER).named("А4, illiquid assets", "А4, важкореалізовані активи");
        ratios.amount("p1", "payables", NEITHER)
                .named("П1, most urgent liabilities", "П1, найтерміновіші зобов’язання");
        ratios.amount("p2", "1600 + 1660 + 1665 + 1690 + 1700", NEITHER)
                .named("П2, short-term liabilities", "П2, короткострокові пасиви");
        ratios.amount("p3", "1595", NEITHER).named("П3, long-term liabilities", "П3, довгострокові пасиви");
        ratios.amount("p4", "equity", NEITHER).named("П4, permanent capital", "П4, постійні пасиви");
    }

    private static void stability(RatioListBuilder ratios) {
        ratios.group(
                "Financial stability",
                "Фінансова стійкість",
                "A ratio over equity has no value where equity is not positive.");
        ratios.ratio("autonomy", "equity / assets", atLeast("0.5")).named("equity / assets", "коефіцієнт автономії");
        ratios.ratio("financial_dependence", "assets / equity", atMost("2"))
                .named("assets / equity", "коефіцієнт фінансової залежності");
        ratios.ratio("financial_risk", "liabilities / equity", atMost("0.5"))
                .named("liabilities / equity", "коефіцієнт фінансового ризику");
        ratios.ratio("equity_mobility", "own_working_capital / equity", atLeast("0"))
                .named("own working capital / equity", "маневреність власного капіталу");
        ratios.ratio("long_debt_in_investments", "1595 / non_current_assets", LOWER)
                .named("long-term liabilities / non-current assets", "структура покриття довгострокових вкладень");
        ratios.ratio("long_term_borrowing", "1595 / (equity + 1595)", atMost("0.4"))
                .named("long-term liabilities / long-term capital", "довгострокове залучення коштів");
        ratios.ratio("capitalised_independence", "equity / (equity + 1595)", atLeast("0.6"))
                .named("equity / long-term capital", "незалежність капіталізованих джерел");
    }

    private static void property(RatioListBuilder ratios) {
        ratios.group(
                "Asset structure",
                "Майновий стан",
                "Simplified forms lack lines 1101 and 1102, so their real value counts fixed assets alone.");
        ratios.ratio("wear", "1012 / fixed_assets_at_cost", atMost("0.5"))
                .named("accumulated depreciation / gross fixed assets", "коефіцієнт зносу основних засобів");
        ratios.ratio("fitness", "1010 / fixed_assets_at_cost", atLeast("0.5"))
                .named("net / gross fixed assets", "коефіцієнт придатності основних засобів");
        ratios.ratio("renewal", "fixed_assets_added / fixed_assets_at_cost", HIGHER)
                .named("additions / gross fixed assets", "коефіцієнт оновлення");
        ratios.ratio("retirement", "fixed_assets_retired / opening(fixed_assets_at_cost)", NEITHER)
                .named("disposals / opening gross fixed assets", "коефіцієнт вибуття");
        ratios.ratio("fixed_asset_share", "1010 / assets", NEITHER)
                .named("fixed assets / assets", "частка основних засобів в активах");
        ratios.ratio("asset_mobility", "current_assets / non_current_assets", HIGHER)
                .named("current / non-current assets", "коефіцієнт мобільності активів");
        ratios.ratio("permanent_asset_index", "non_current_assets / equity", LOWER)
                .named("non-current assets / equity", "індекс постійного активу");
        ratios.ratio("real_value", "(1010 + 1101 + 1102) / assets", atLeast("0.5"))
                .named("production assets / assets", "коефіцієнт реальної вартості майна");
    }
}
