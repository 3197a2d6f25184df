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
                .named("cash flow / sales", "грошовий потік / чистий дохід");
        ratios.ratio("cash_flow_to_assets", "cash_earnings / assets", HIGHER)
                .named("cash flow / assets", "грошовий потік / активи");
        ratios.ratio("cash_flow_to_equity", "cash_earnings / equity", HIGHER)
                .named("cash flow / equity", "грошовий потік / власний капітал");
        ratios.ratio("cash_flow_to_debt", "cash_earnings / liabilities", HIGHER)
                .named("Beaver ratio", "коефіцієнт Бівера");

        ratios.reuse("net_margin");
        ratios.ratio("net_to_assets", "net_result / assets", HIGHER)
                .named("net result / assets", "чистий результат / активи");
        ratios.ratio("net_to_equity", "net_result / equity", HIGHER)
                .named("net result / equity", "чистий результат / власний капітал");
        ratios.ratio("net_to_debt", "net_result / liabilities", HIGHER)
                .named("net result / liabilities", "чистий результат / зобов’язання");

        ratios.ratio("short_debt_to_assets", "current_liabilities / assets", LOWER)
                .named("current liabilities / assets", "поточні зобов’язання / активи");
        ratios.ratio("long_debt_to_assets", "1595 / assets", LOWER)
                .named("long-term liabilities / assets", "довгострокові зобов’язання / активи");
        ratios.ratio("debt_to_assets", "liabilities / assets", LOWER)
                .named("liabilities / assets", "зобов’язання / активи");

        ratios.ratio("cash_to_assets", "ready_money / assets", HIGHER).named("cash / assets", "грошові кошти / активи");
        ratios.ratio("quick_to_assets", "quick_assets / assets", HIGHER)
                .named("quick assets / assets", "швидколіквідні активи / активи");
        ratios.reuse("current_asset_share");
        ratios.ratio("working_to_assets", "working_capital / assets", HIGHER)
                .named("working capital / assets", "робочий капітал / активи");

        ratios.reuse("absolute_liquidity");
        ratios.ratio("quick_to_short_debt", "quick_assets / current_liabilities", HIGHER)
                .named("quick assets / current liabilities", "швидколіквідні активи / поточні зобов’язання");
        ratios.reuse("current_liquidity");

        ratios.ratio("cash_to_sales", "ready_money / sales", HIGHER)
                .named("cash / sales", "грошові кошти / чистий дохід");
        ratios.ratio("payables_to_sales", "payables / sales", LOWER)
                .named("payables / sales", "кредиторська заборгованість / чистий дохід");
        ratios.ratio("stock_to_sales", "stock / sales", LOWER).named("stock / sales", "запаси / чистий дохід");
        ratios.ratio("quick_to_sales", "quick_assets / sales", NEITHER)
                .named("quick assets / sales", "швидколіквідні активи / чистий дохід");
        ratios.ratio("working_to_sales", "working_capital / sales", HIGHER)
                .named("working capital / sales", "робочий капітал / чистий дохід");
        ratios.ratio("current_to_sales", "current_assets / sales", NEITHER)
                .named("current assets / sales", "оборотні активи / чистий дохід");
        ratios.ratio("assets_to_sales", "assets / sales", LOWER).named("assets / sales", "активи / чистий дохід");
        ratios.ratio("cash_interval", "ready_money / cash_costs", HIGHER)
                .named("cash interval, years", "покриття витрат грошовими коштами, років");
        ratios.ratio("defensive_interval", "quick_assets / cash_costs", HIGHER)
                .named("defensive interval, years", "захисний інтервал, років");
        ratios.ratio("no_credit_interval", "(quick_assets - current_liabilities) / cash_costs", HIGHER)
                .named("no-credit interval, years", "безкредитний інтервал, років");
    }
}
