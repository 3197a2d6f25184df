package org.solvencywatch.analysis.priority;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableMap;
import static org.solvencywatch.analysis.priority.PriorityFactor.Direction.EITHER;
import static org.solvencywatch.analysis.priority.PriorityFactor.Direction.LOWERS;
import static org.solvencywatch.analysis.priority.PriorityFactor.Direction.RAISES;
import static org.solvencywatch.analysis.priority.PriorityFactor.Measure.MULTIPLE;
import static org.solvencywatch.analysis.priority.PriorityFactor.Measure.SHARE;
import static org.solvencywatch.analysis.priority.PriorityFactor.Measure.THOUSANDS;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.priority.PriorityFactor.Direction;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/**
 * The factors of the priority. Each needs only lines that the simplified forms have, and none sets one season's flows
 * against another's. Users keep model files that were fitted on these definitions, so a definition never changes: a new
 * one takes a new id.
 */
public final class PriorityFactors {
    /** The id of the effect of a company's KVED class, which is a table and not a figure. */
    public static final String ACTIVITY = "activity";

    /** Cash is left out where a factor has no sign or may be negative, so that more cash can never raise the chance. */
    private static final String OTHER_ASSETS = "assets - cash";

    public static final List<PriorityFactor> ALL = List.of(
            amount("liabilities", RAISES, "liabilities", Text.of("liabilities", "зобов’язання")),
            amount("size", EITHER, OTHER_ASSETS, Text.of("non-cash assets", "негрошові активи")),
            multiple(
                    "coverage",
                    LOWERS,
                    "current_assets",
                    "current_liabilities",
                    Text.of("current assets / current liabilities", "оборотні активи / поточні зобов’язання")),
            share("cash", LOWERS, "cash", "assets", Text.of("cash / assets", "грошові кошти / активи")),
            share(
                    "receivables",
                    RAISES,
                    "receivables",
                    "assets",
                    Text.of("receivables / assets", "дебіторська заборгованість / активи")),
            share(
                    "trade_payables",
                    RAISES,
                    "trade_payables",
                    "assets",
                    Text.of("trade payables / assets", "заборгованість постачальникам / активи")),
            share("loans", RAISES, "1510 + 1600 + 1610", "assets", Text.of("loans / assets", "кредити / активи")),
            share(
                    "state_and_wage_debts",
                    RAISES,
                    "state_and_wage_debts",
                    "assets",
                    Text.of("tax and wage payables / assets", "заборгованість із податків і зарплати / активи")),
            share(
                    "result",
                    LOWERS,
                    "net_result",
                    "assets",
                    Text.of("net result / assets", "чистий результат / активи")),
            share(
                    "turnover",
                    LOWERS,
                    "sales",
                    OTHER_ASSETS,
                    Text.of("sales / non-cash assets", "чистий дохід / негрошові активи")),
            new PriorityFactor(
                    "sales_trend",
                    Text.of("sales / sales a year ago", "чистий дохід / чистий дохід рік тому"),
                    LOWERS,
                    MULTIPLE,
                    Ratios.formula("ytd(sales)"),
                    Ratios.formula("ago(ytd(sales))").where(Ratios.formula("1 / ago(ytd(sales))"))),
            amount(
                    "current_liabilities",
                    RAISES,
                    "current_liabilities",
                    Text.of("current liabilities", "поточні зобов’язання")),
            amount("wages_owed", RAISES, "1630", Text.of("wage payables", "заборгованість із зарплати")),
            amount(
                    "registered_capital",
                    EITHER,
                    "registered_capital",
                    Text.of("registered capital", "зареєстрований капітал")),
            share(
                    "cash_cover",
                    LOWERS,
                    "cash",
                    "current_liabilities",
                    Text.of("cash / current liabilities", "грошові кошти / поточні зобов’язання")),
            share(
                    "stock",
                    EITHER,
                    "stock",
                    OTHER_ASSETS,
                    Text.of("stock / non-cash assets", "запаси / негрошові активи")),
            share(
                    "fixed_assets",
                    EITHER,
                    "1010",
                    OTHER_ASSETS,
                    Text.of("fixed assets / non-cash assets", "основні засоби / негрошові активи")),
            share(
                    "retained_earnings",
                    LOWERS,
                    "1420",
                    OTHER_ASSETS,
                    Text.of("retained earnings / non-cash assets", "нерозподілений прибуток / негрошові активи")),
            share(
                    "return",
                    LOWERS,
                    "net_result",
                    OTHER_ASSETS,
                    Text.of("net result / non-cash assets", "чистий результат / негрошові активи")),
            amount("costs", RAISES, "costs", Text.of("costs over twelve months", "витрати за дванадцять місяців")),
            new PriorityFactor(
                    "sales_lost",
                    Text.of("fall in annual sales", "скорочення річного доходу"),
                    RAISES,
                    THOUSANDS,
                    salesLost(),
                    null),
            share(
                    "last_result",
                    LOWERS,
                    "opening(net_result)",
                    "opening(assets)",
                    Text.of("last year's net result / assets", "торішній чистий результат / активи")),
            share(
                    "last_cash",
                    LOWERS,
                    "opening(cash)",
                    "opening(assets)",
                    Text.of("cash / assets at last year's end", "грошові кошти / активи на кінець минулого року")),
            growth(
                    "size_growth",
                    EITHER,
                    OTHER_ASSETS,
                    Text.of("growth of non-cash assets", "темп зростання негрошових активів")),
            growth(
                    "liabilities_growth",
                    RAISES,
                    "liabilities",
                    Text.of("growth of liabilities", "темп зростання зобов’язань")),
            growth(
                    "fixed_assets_growth",
                    LOWERS,
                    "fixed_assets_at_cost",
                    Text.of("growth of fixed assets at cost", "темп зростання первісної вартості основних засобів")),
            growth(
                    "receivables_growth",
                    EITHER,
                    "receivables",
                    Text.of("growth of receivables", "темп зростання дебіторської заборгованості")));

    /** Those that trees are fitted on. More cash would lower a profit's {@code result}, so they take {@code return}. */
    public static final List<PriorityFactor> OF_TREES =
            ALL.stream().filter(factor -> !factor.id().equals("result")).toList();

    private static final Map<String, PriorityFactor> BY_ID =
            ALL.stream().collect(toUnmodifiableMap(PriorityFactor::id, factor -> factor));

    private PriorityFactors() {}

    public static PriorityFactor named(String id) {
        return requireNonNull(BY_ID.get(id), id);
    }

    /** The KVED class; null where it is not known. */
    public static @Nullable String activityOf(PeriodAccounts accounts) {
        return accounts.kved() == null ? null : accounts.kved().classCode();
    }

    public static boolean exists(String id) {
        return BY_ID.containsKey(id);
    }

    /** Last year's sales times their fall so far this year, which is the same in every season. */
    private static Formula salesLost() {
        Formula fall = Ratios.formula("abs(opening(sales)) * (1 - ytd(sales) / ago(ytd(sales)))");
        return Formula.atom("max(0, " + fall.codes() + "); 0 where there were no sales", fall.needs(), accounts -> {
            FormulaValue lost = fall.of(accounts);
            if (lost.isKnown()) {
                return FormulaValue.of(Math.max(0, lost.number()));
            }
            return lost.missing().code() == MissingReason.Code.NOT_POSITIVE ? FormulaValue.of(0) : lost;
        });
    }

    private static PriorityFactor amount(String id, Direction direction, String amount, Text name) {
        return new PriorityFactor(id, name, direction, THOUSANDS, Ratios.formula(amount), null);
    }

    private static PriorityFactor share(String id, Direction direction, String part, String whole, Text name) {
        return new PriorityFactor(id, name, direction, SHARE, Ratios.formula(part), Ratios.formula(whole));
    }

    private static PriorityFactor multiple(String id, Direction direction, String part, String whole, Text name) {
        return new PriorityFactor(id, name, direction, MULTIPLE, Ratios.formula(part), Ratios.formula(whole));
    }

    /** A first interim report has only its opening column, which is more like the annual data than no history is. */
    private static PriorityFactor growth(String id, Direction direction, String amount, Text name) {
        Formula yearAgo = Ratios.formula("ago(" + amount + ")");
        Formula opening = Ratios.formula("opening(" + amount + ")");
        Formula before = Formula.atom(yearAgo.codes() + ", else its opening value", yearAgo.needs(), accounts -> {
            FormulaValue value = yearAgo.of(accounts);
            return value.isKnown() ? value : opening.of(accounts);
        });
        return new PriorityFactor(id, name, direction, MULTIPLE, Ratios.formula(amount), before);
    }
}
