package org.solvencywatch.analysis.priority;

import static org.solvencywatch.analysis.priority.Factor.Direction.EITHER;
import static org.solvencywatch.analysis.priority.Factor.Direction.LOWERS;
import static org.solvencywatch.analysis.priority.Factor.Direction.RAISES;

import java.util.List;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.words.Text;

/**
 * The factors of the priority. Each needs only lines that the simplified forms have. Users keep model files that were
 * fitted on these definitions, so a definition never changes: a new one takes a new id.
 */
public final class Factors {
    /** Size says little among the smallest firms and among the largest. */
    private static final Factor.Shape SIZE =
            new Factor.Shape("ln(100 + clip(a, 0, 500000))", (a, b) -> StrictMath.log(100 + clip(a, 0, 500_000)));

    private static final Factor.Shape SHARE = new Factor.Shape("clip(a / max(b, 1), 0, 1)", (a, b) -> over(a, b, 1));

    private static final Factor.Shape SMALL_SHARE =
            new Factor.Shape("ln(0.001 + clip(a / max(b, 1), 0, 1))", (a, b) -> StrictMath.log(0.001 + over(a, b, 1)));

    private static final Factor.Shape COVER = new Factor.Shape(
            "clip(ln((1 + max(a, 0)) / (1 + max(b, 0))), -2, 2)",
            (a, b) -> clip(StrictMath.log((1 + Math.max(a, 0)) / (1 + Math.max(b, 0))), -2, 2));

    private static final Factor.Shape LOSS =
            new Factor.Shape("clip(a / max(b, 1), -0.25, 0)", (a, b) -> -over(-a, b, 0.25));

    private static final Factor.Shape TURNS =
            new Factor.Shape("ln(0.01 + clip(a / max(b, 1), 0, 10))", (a, b) -> StrictMath.log(0.01 + over(a, b, 10)));

    private static final Factor.Shape KEPT = new Factor.Shape("clip(a / b, 0, 1)", (a, b) -> clip(a / b, 0, 1));

    /** Cash is left out of size and turnover, so that more of it can never raise the chance. */
    private static final String OTHER_ASSETS = "assets - cash";

    public static final Factor LIABILITIES = new Factor(
            "liabilities", Text.of("liabilities", "зобов’язання"), RAISES, Ratios.formula("liabilities"), null, SIZE);

    public static final List<Factor> ALL = List.of(
            LIABILITIES,
            new Factor(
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
            new Factor(
                    "sales_trend",
                    Text.of("sales to those of a year ago", "дохід до торішнього"),
                    LOWERS,
                    Ratios.formula("ytd(sales)"),
                    Ratios.formula("ago(ytd(sales))").where(Ratios.formula("1 / ago(ytd(sales))")),
                    KEPT));

    private Factors() {}

    private static Factor of(
            String id, Factor.Direction direction, String part, String whole, Factor.Shape shape, Text name) {
        return new Factor(id, name, direction, Ratios.formula(part), Ratios.formula(whole), shape);
    }

    /** With no assets, any debt is at the top of its range and none is at the bottom. */
    private static double over(double part, double whole, double most) {
        return clip(part / Math.max(whole, 1), 0, most);
    }

    private static double clip(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
