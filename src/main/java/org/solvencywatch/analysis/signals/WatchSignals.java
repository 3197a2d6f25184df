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
                                "Lasting lack of own working capital",
                                "Тривалий брак власних оборотних коштів")
                        .when(throughout(quarters("working_capital_deficit", 4), "own_working_capital", BELOW, ZERO)),
                watch(
                                "SHORT_DEBT_FUNDS_LONG_ASSETS",
                                "Short-term debt funds long-term assets",
                                "Короткострокові борги фінансують необоротні активи")
                        .when(is("working_capital", BELOW, ZERO)
                                .and(inAYear("non_current_assets").materially().rose())
                                .and(inAYear("current_liabilities").materially().rose())),
                watch("CASH_DROP", "Cash has dropped", "Різке зменшення грошей")
                        .when(sincePrevious("cash")
                                .materially()
                                .fellTo(rule("cash_drop.cash", "0.5", "Cash fell to this multiple"))),
                watch(
                                "RECEIVABLES_SURGE",
                                "Receivables have outrun sales",
                                "Дебіторська заборгованість випереджає продажі")
                        .when(inAYear("receivables")
                                .materially()
                                .roseTo(rule(
                                        "receivables_surge.receivables", "1.5", "Receivables rose to this multiple"))
                                .and(sales.stayedUnder(
                                        rule("receivables_surge.sales", "1.2", "Sales stayed under this multiple")))),
                watch("UNSOLD_STOCK", "Stock piles up as sales fall", "Запаси зростають, а продажі падають")
                        .when(inAYear("stock")
                                .materially()
                                .roseTo(rule("unsold_stock.stock", "1.5", "Stock rose to this multiple"))
                                .and(sales.fell())),
                watch(
                                "PAYABLES_IMBALANCE",
                                "It lives on its suppliers' credit",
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
                watch("SALES_DROP", "Sales have dropped", "Різке падіння продажів")
                        .when(sales.materially()
                                .fellTo(rule("sales_drop.sales", "0.7", "Sales fell to this multiple"))),
                watch("DEBT_FUELLED_SURGE", "Sales surge on borrowed money", "Стрибок продажів за рахунок боргів")
                        .when(sales.materially()
                                .roseTo(rule("debt_fuelled_surge.sales", "2", "Sales rose to this multiple"))
                                .and(inAYear("liabilities")
                                        .roseTo(rule(
                                                "debt_fuelled_surge.liabilities",
                                                "1.5",
                                                "Liabilities rose to this multiple")))),
                watch(
                                "STATE_AND_WAGE_ARREARS",
                                "Debts to the state and to staff mount",
                                "Зростають борги перед державою і працівниками")
                        .when(inAYear("state_and_wage_debts")
                                .materially()
                                .roseTo(rule(
                                        "state_and_wage_arrears.debts", "2", "Those debts rose to this multiple"))),
                watch("WORN_OUT_ASSETS", "Fixed assets are worn out", "Основні засоби зношені")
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
                watch("FILED_LATE", "The report was filed late", "Звіт подано із запізненням")
                        .when(FilingDeadlines.filedLate())
                        .offByDefault());
    }
}
