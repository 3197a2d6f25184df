package org.solvencywatch.analysis.signals;

import static org.solvencywatch.analysis.rules.Comparison.ABOVE;
import static org.solvencywatch.analysis.rules.Comparison.AT_LEAST;
import static org.solvencywatch.analysis.rules.Comparison.BELOW;
import static org.solvencywatch.analysis.signals.ChangeConditions.inAYear;
import static org.solvencywatch.analysis.signals.ChangeConditions.sincePrevious;
import static org.solvencywatch.analysis.signals.LimitConditions.is;
import static org.solvencywatch.analysis.signals.LimitConditions.quarters;
import static org.solvencywatch.analysis.signals.LimitConditions.rule;
import static org.solvencywatch.analysis.signals.LimitConditions.throughout;
import static org.solvencywatch.analysis.signals.Signal.watch;
import static org.solvencywatch.analysis.signals.SignalLimit.ZERO;

import java.util.List;
import org.solvencywatch.analysis.ratios.Ratios;

/** Declares the signals of the tier WATCH that are computed from figures. */
final class WatchSignals {
    private WatchSignals() {}

    static List<Signal> all() {
        // Year to date against the same months last year, so that seasons cannot look like a trend.
        ChangeConditions sales = inAYear(Ratios.figure("sales").yearToDate());
        return List.of(
                watch(
                                "CAPITAL_IMPAIRED",
                                "Equity is below registered capital",
                                "Власний капітал менший за зареєстрований")
                        .when(is("equity", AT_LEAST, ZERO)
                                .withoutMessage()
                                .and(is("equity", BELOW, SignalLimit.of("registered_capital")))),
                watch(
                                "WORKING_CAPITAL_DEFICIT",
                                "Persistent deficit of own working capital",
                                "Тривалий дефіцит власних оборотних коштів")
                        .when(throughout(quarters("working_capital_deficit", 4), "own_working_capital", BELOW, ZERO)),
                watch(
                                "SHORT_DEBT_FUNDS_LONG_ASSETS",
                                "Current liabilities fund non-current assets",
                                "Поточні зобов’язання фінансують необоротні активи")
                        .when(is("working_capital", BELOW, ZERO)
                                .and(inAYear("non_current_assets").materially().rose())
                                .and(inAYear("current_liabilities").materially().rose())),
                watch("CASH_DROP", "Sharp fall in cash", "Різке скорочення грошових коштів")
                        .when(sincePrevious("cash")
                                .materially()
                                .fellTo(rule("cash_drop.cash", "0.5", "Cash fell to this multiple"))),
                watch(
                                "RECEIVABLES_SURGE",
                                "Receivables grow faster than sales",
                                "Дебіторська заборгованість зростає швидше за дохід")
                        .when(inAYear("receivables")
                                .materially()
                                .roseTo(rule(
                                        "receivables_surge.receivables", "1.5", "Receivables rose to this multiple"))
                                .and(sales.stayedUnder(
                                        rule("receivables_surge.sales", "1.2", "Sales stayed under this multiple")))),
                watch("UNSOLD_STOCK", "Stock rises as sales fall", "Запаси зростають, а дохід скорочується")
                        .when(inAYear("stock")
                                .materially()
                                .roseTo(rule("unsold_stock.stock", "1.5", "Stock rose to this multiple"))
                                .and(sales.fell())),
                watch(
                                "PAYABLES_IMBALANCE",
                                "Heavy reliance on trade credit",
                                "Надмірна залежність від кредиту постачальників")
                        .when(is(
                                        "trade_payables",
                                        ABOVE,
                                        SignalLimit.of(
                                                rule(
                                                        "payables_imbalance.receivables",
                                                        "2",
                                                        "Trade payables exceed this multiple of receivables"),
                                                "receivables"))
                                .and(is(
                                        "trade_payables",
                                        ABOVE,
                                        SignalLimit.of(
                                                rule(
                                                        "payables_imbalance.assets",
                                                        "0.5",
                                                        "They exceed this share of assets"),
                                                "assets")))),
                watch("SALES_DROP", "Sharp fall in sales", "Різке скорочення доходу")
                        .when(sales.materially()
                                .fellTo(rule("sales_drop.sales", "0.7", "Sales fell to this multiple"))),
                watch(
                                "DEBT_FUELLED_SURGE",
                                "Sales and liabilities both rose sharply",
                                "Різке зростання доходу разом із зобов’язаннями")
                        .when(sales.materially()
                                .roseTo(rule("debt_fuelled_surge.sales", "2", "Sales rose to this multiple"))
                                .and(inAYear("liabilities")
                                        .roseTo(rule(
                                                "debt_fuelled_surge.liabilities",
                                                "1.5",
                                                "Liabilities rose to this multiple")))),
                watch(
                                "STATE_AND_WAGE_ARREARS",
                                "Rising tax and wage payables",
                                "Зростання заборгованості з податків і зарплати")
                        .when(inAYear("state_and_wage_debts")
                                .materially()
                                .roseTo(rule(
                                        "state_and_wage_arrears.debts", "2", "Those debts rose to this multiple"))),
                watch("WORN_OUT_ASSETS", "Heavily depreciated fixed assets", "Високий знос основних засобів")
                        .when(is(
                                        "wear",
                                        ABOVE,
                                        SignalLimit.of(rule("worn_out_assets.wear", "0.8", "Wear exceeds this")))
                                .and(is(
                                        "fixed_assets_at_cost",
                                        ABOVE,
                                        SignalLimit.of(
                                                rule(
                                                        "worn_out_assets.assets",
                                                        "0.5",
                                                        "Their cost exceeds this share of assets"),
                                                "assets")))),
                // In the state's XML the date is when the file was filled in, not when it was first submitted.
                watch("FILED_LATE", "The report is dated after its deadline", "Звіт датовано пізніше за строк подання")
                        .when(FilingDeadlines.filedLate())
                        .offByDefault());
    }
}
