package org.solvencywatch.analysis.priority;

import static org.solvencywatch.analysis.priority.PriorityFactor.Direction.EITHER;
import static org.solvencywatch.analysis.priority.PriorityFactor.Direction.LOWERS;
import static org.solvencywatch.analysis.priority.PriorityFactor.Direction.RAISES;

import java.util.List;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.ratios.Ratios;

/**
 * The factors of the priority. Each needs only lines that the simplified forms have. Users keep model files that were
 * fitted on these definitions, so a definition never changes: a new one takes a new id.
 */
public final class PriorityFactors {
    /** Clipped, because size predicts little among the smallest firms and among the largest. */
    private static final PriorityFactor.Transform SIZE = new PriorityFactor.Transform(
            "ln(100 + clip(a, 0, 500000))", (a, b) -> StrictMath.log(100 + clip(a, 0, 500_000)));

    private static final PriorityFactor.Transform SHARE =
            new PriorityFactor.Transform("clip(a / max(b, 1), 0, 1)", (a, b) -> over(a, b, 1));

    private static final PriorityFactor.Transform SMALL_SHARE = new PriorityFactor.Transform(
            "ln(0.001 + clip(a / max(b, 1), 0, 1))", (a, b) -> StrictMath.log(0.001 + over(a, b, 1)));

    private static final PriorityFactor.Transform COVER = new PriorityFactor.Transform(
            "clip(ln((1 + max(a, 0)) / (1 + max(b, 0))), -2, 2)",
            (a, b) -> clip(StrictMath.log((1 + Math.max(a, 0)) / (1 + Math.max(b, 0))), -2, 2));

    private static final PriorityFactor.Transform LOSS =
            new PriorityFactor.Transform("clip(a / max(b, 1), -0.25, 0)", (a, b) -> -over(-a, b, 0.25));

    private static final PriorityFactor.Transform TURNS = new PriorityFactor.Transform(
            "ln(0.01 + clip(a / max(b, 1), 0, 10))", (a, b) -> StrictMath.log(0.01 + over(a, b, 10)));

    private static final PriorityFactor.Transform KEPT =
            new PriorityFactor.Transform("clip(a / b, 0, 1)", (a, b) -> clip(a / b, 0, 1));

    /** Cash is left out of size and turnover, so that more of it can never raise the chance. */
    private static final String OTHER_ASSETS = "assets - cash";

    public static final PriorityFactor LIABILITIES = new PriorityFactor(
            "liabilities", Text.of("liabilities", "зобов’язання"), RAISES, Ratios.formula("liabilities"), null, SIZE);

    public static final List<PriorityFactor> ALL = List.of(
            LIABILITIES,
            new PriorityFactor(
                    "size",
                    Text.of("assets other than cash", "активи, крім грошей"),
                    EITHER,
                    Ratios.formula(OTHER_ASSETS),
                    null,
                    SIZE),
            of(
                    "coverage",
                    LOWERS,
                    "current_assets",
                    "current_liabilities",
                    COVER,
                    Text.of("current assets to current liabilities", "оборотні активи до поточних зобов’язань")),
            of("cash", LOWERS, "cash", "assets", SMALL_SHARE, Text.of("cash to assets", "гроші до активів")),
            of(
                    "receivables",
                    RAISES,
                    "receivables",
                    "assets",
                    SHARE,
                    Text.of("receivables to assets", "дебіторська заборгованість до активів")),
            of(
                    "trade_payables",
                    RAISES,
                    "trade_payables",
                    "assets",
                    SHARE,
                    Text.of("trade payables to assets", "борги постачальникам до активів")),
            of(
                    "loans",
                    RAISES,
                    "1510 + 1600 + 1610",
                    "assets",
                    SHARE,
                    Text.of("loans to assets", "кредити до активів")),
            of(
                    "state_and_wage_debts",
                    RAISES,
                    "state_and_wage_debts",
                    "assets",
                    SMALL_SHARE,
                    Text.of("taxes and wages owed to assets", "борги з податків і зарплати до активів")),
            of(
                    "result",
                    LOWERS,
                    "net_result",
                    "assets",
                    LOSS,
                    Text.of("net result to assets", "чистий результат до активів")),
            of(
                    "turnover",
                    LOWERS,
                    "sales",
                    OTHER_ASSETS,
                    TURNS,
                    Text.of("sales to assets other than cash", "дохід до активів, крім грошей")),
            new PriorityFactor(
                    "sales_trend",
                    Text.of("sales to those of a year ago", "дохід до торішнього"),
                    LOWERS,
                    Ratios.formula("ytd(sales)"),
                    Ratios.formula("ago(ytd(sales))").where(Ratios.formula("1 / ago(ytd(sales))")),
                    KEPT));

    private PriorityFactors() {}

    private static PriorityFactor of(
            String id,
            PriorityFactor.Direction direction,
            String part,
            String whole,
            PriorityFactor.Transform shape,
            Text name) {
        return new PriorityFactor(id, name, direction, Ratios.formula(part), Ratios.formula(whole), shape);
    }

    /** A clipped ratio. With no assets, any debt gives the maximum, and no debt gives zero. */
    private static double over(double part, double whole, double max) {
        return clip(part / Math.max(whole, 1), 0, max);
    }

    private static double clip(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }
}
