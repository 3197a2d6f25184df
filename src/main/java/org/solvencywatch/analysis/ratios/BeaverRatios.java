package org.solvencywatch.analysis.ratios;

import static org.solvencywatch.analysis.ratios.RatioNorm.HIGHER;
import static org.solvencywatch.analysis.ratios.RatioNorm.LOWER;
import static org.solvencywatch.analysis.ratios.RatioNorm.NEITHER;

/** Declares Beaver's 28 one-ratio tests, in his six groups. */
final class BeaverRatios {
    private BeaverRatios() {}

    static void declare(RatioListBuilder ratios) {
        ratios.group(
                "Beaver's tests",
                "Тести Бівера",
                "Beaver, 1966, as Ukrainian textbooks list them. Cash flow is the net result plus depreciation, which simplified forms do not show.");
        ratios.ratio("cash_flow_to_sales", "cash_earnings / sales", HIGHER)
                .named("cash flow to sales", "грошовий потік до доходу");
        ratios.ratio("cash_flow_to_assets", "cash_earnings / assets", HIGHER)
                .named("cash flow to assets", "грошовий потік до активів");
        ratios.ratio("cash_flow_to_equity", "cash_earnings / equity", HIGHER)
                .named("cash flow to equity", "грошовий потік до власного капіталу");
        ratios.ratio("cash_flow_to_debt", "cash_earnings / liabilities", HIGHER)
                .named("Beaver ratio", "коефіцієнт Бівера");

        ratios.reuse("net_margin");
        ratios.ratio("net_to_assets", "net_result / assets", HIGHER)
                .named("net result to assets", "чистий результат до активів");
        ratios.ratio("net_to_equity", "net_result / equity", HIGHER)
                .named("net result to equity", "чистий результат до власного капіталу");
        ratios.ratio("net_to_debt", "net_result / liabilities", HIGHER)
                .named("net result to liabilities", "чистий результат до зобов’язань");

        ratios.ratio("short_debt_to_assets", "current_liabilities / assets", LOWER)
                .named("current liabilities to assets", "поточні зобов’язання до активів");
        ratios.ratio("long_debt_to_assets", "1595 / assets", LOWER)
                .named("long-term liabilities to assets", "довгострокові зобов’язання до активів");
        ratios.ratio("debt_to_assets", "liabilities / assets", LOWER)
                .named("liabilities to assets", "зобов’язання до активів");

        ratios.ratio("cash_to_assets", "ready_money / assets", HIGHER).named("cash to assets", "гроші до активів");
        ratios.ratio("quick_to_assets", "quick_assets / assets", HIGHER)
                .named("quick assets to assets", "швидкі активи до активів");
        ratios.reuse("current_asset_share");
        ratios.ratio("working_to_assets", "working_capital / assets", HIGHER)
                .named("working capital to assets", "робочий капітал до активів");

        ratios.reuse("absolute_liquidity");
        ratios.ratio("quick_to_short_debt", "quick_assets / current_liabilities", HIGHER)
                .named("quick assets to current liabilities", "швидкі активи до поточних зобов’язань");
        ratios.reuse("current_liquidity");

        ratios.ratio("cash_to_sales", "ready_money / sales", HIGHER).named("cash to sales", "гроші до доходу");
        ratios.ratio("payables_to_sales", "payables / sales", LOWER)
                .named("payables to sales", "кредиторська заборгованість до доходу");
        ratios.ratio("stock_to_sales", "stock / sales", LOWER).named("stock to sales", "запаси до доходу");
        ratios.ratio("quick_to_sales", "quick_assets / sales", NEITHER)
                .named("quick assets to sales", "швидкі активи до доходу");
        ratios.ratio("working_to_sales", "working_capital / sales", HIGHER)
                .named("working capital to sales", "робочий капітал до доходу");
        ratios.ratio("current_to_sales", "current_assets / sales", NEITHER)
                .named("current assets to sales", "оборотні активи до доходу");
        ratios.ratio("assets_to_sales", "assets / sales", LOWER).named("assets to sales", "активи до доходу");
        ratios.ratio("cash_interval", "ready_money / cash_costs", HIGHER)
                .named("cash interval, years", "інтервал готівки, років");
        ratios.ratio("defensive_interval", "quick_assets / cash_costs", HIGHER)
                .named("defensive interval, years", "резервний інтервал, років");
        ratios.ratio("no_credit_interval", "(quick_assets - current_liabilities) / cash_costs", HIGHER)
                .named("no-credit interval, years", "безкредитний інтервал, років");
    }
}
