package org.solvencywatch.analysis.ratios;

/** Declares where the company's money comes from and how much it needs: cash flows, working capital and shares. */
final class FundingRatios {
    private FundingRatios() {}

    static void declare(RatioListBuilder ratios) {
        cashFlow(ratios);
        ratios.group(
                "Funding need and shares",
                "Потреба у фінансуванні й акції",
                "The need is a day's costs for each day of the cash conversion cycle. The book rate is a fraction: 2 is 200% of nominal.");
        ratios.amount("working_capital_need", "costs / 365 * pos(financial_cycle)", RatioNorm.NEITHER)
                .named("working capital needed", "потреба в оборотному капіталі");
        ratios.amount("working_capital_gap", "working_capital_need - working_capital", RatioNorm.LOWER)
                .named("working capital needed, less that held", "потреба в оборотному капіталі понад наявний");
        ratios.ratio("book_rate", "equity / registered_capital", RatioNorm.HIGHER)
                .named("book rate of shares", "балансовий курс акцій");
    }

    private static void cashFlow(RatioListBuilder ratios) {
        ratios.group(
                "Cash flow",
                "Грошові потоки",
                "Interest paid counts as operating, though Form 3 has it under financing. Lines 3350, 3355 and 3360 count by their absolute value."
                        + " Without Form 3 there is only the estimate, which runs from 1 January, is approximate and raises no signal.");
        ratios.amount("operating_cash_flow", "3195 - 3360", RatioNorm.HIGHER)
                .named("operating cash flow", "операційний грошовий потік");
        ratios.amount("investing_cash_flow", "3295", RatioNorm.NEITHER)
                .named("investing cash flow", "інвестиційний грошовий потік");
        ratios.amount("financing_cash_flow", "3395 + 3360", RatioNorm.NEITHER)
                .named("financing cash flow", "фінансовий грошовий потік");
        ratios.amount("free_cash_flow", "operating_cash_flow + 3295", RatioNorm.HIGHER)
                .named("free cash flow", "вільний грошовий потік");
        ratios.amount("net_borrowing", "3305 - 3350", RatioNorm.NEITHER)
                .named("net borrowing", "чисте залучення позик");
        ratios.ratio("operating_cash_cover", "operating_cash_flow / liabilities", RatioNorm.HIGHER)
                .named("operating cash flow / liabilities", "операційний грошовий потік / зобов’язання");
        ratios.estimate(
                        "estimated_operating_cash_flow",
                        "ytd(cash_earnings) - (1195 - 1160 - 1165 - opening(1195 - 1160 - 1165))"
                                + " + (1695 - 1600 - 1610 - 1640 - opening(1695 - 1600 - 1610 - 1640))",
                        RatioNorm.HIGHER)
                .named("operating cash flow from 1 January, estimated", "операційний грошовий потік з 1 січня, оцінка");
    }
}
