package org.solvencywatch.analysis.signals;

import static org.solvencywatch.analysis.rules.Comparison.ABOVE;
import static org.solvencywatch.analysis.rules.Comparison.AT_LEAST;
import static org.solvencywatch.analysis.rules.Comparison.AT_MOST;
import static org.solvencywatch.analysis.rules.Comparison.BELOW;
import static org.solvencywatch.analysis.signals.ChangeConditions.inAYear;
import static org.solvencywatch.analysis.signals.ChangeConditions.sincePrevious;
import static org.solvencywatch.analysis.signals.LimitConditions.is;
import static org.solvencywatch.analysis.signals.LimitConditions.quarters;
import static org.solvencywatch.analysis.signals.LimitConditions.rule;
import static org.solvencywatch.analysis.signals.LimitConditions.stated;
import static org.solvencywatch.analysis.signals.LimitConditions.throughout;
import static org.solvencywatch.analysis.signals.Signal.serious;
import static org.solvencywatch.analysis.signals.SignalLimit.ZERO;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solvencywatch.analysis.formula.ArrayNumberMap;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Text;

/** Declares the signals of the tier SERIOUS that are computed from figures. */
final class SeriousSignals {
    private static final Rule MODELS =
            Rule.whole("signal.models_agree.models", 4, 1, 16, "How many models must have a score");
    private static final Rule AGREEING =
            Rule.number("signal.models_agree.share", "0.75", 0.01, 1, "What share of those must say high risk");

    private SeriousSignals() {}

    static List<Signal> all() {
        return List.of(
                serious(
                                "APPROACHING_CRITICAL",
                                "Approaching critical insolvency",
                                "Наближення до критичної неплатоспроможності")
                        .when(notCriticalYet()
                                .and(is("pp", BELOW, ZERO))
                                .and(sincePrevious("kp").trendsBelow(Rules.COVERAGE))
                                .and(sincePrevious("kz").trendsBelow(Rules.OWN_FUNDS))),
                serious(
                                "HIGH_PRIORITY",
                                "Top 1% by probability of bankruptcy proceedings",
                                "Серед 1% із найвищою ймовірністю справи про банкрутство")
                        .when(inTopPercent()),
                serious("NEGATIVE_EQUITY", "Negative equity", "Від’ємний власний капітал")
                        .when(is("equity", BELOW, ZERO)),
                serious("RECURRING_LOSSES", "Recurring operating losses", "Повторні операційні збитки")
                        .when(is("operating_result", BELOW, ZERO)
                                .and(is(Ratios.figure("operating_result").yearAgo(), BELOW, ZERO))),
                serious("CHRONIC_ILLIQUIDITY", "Chronic illiquidity", "Хронічна неліквідність")
                        .when(throughout(
                                quarters("chronic_illiquidity", 4),
                                "kp",
                                BELOW,
                                SignalLimit.of(rule("chronic_illiquidity.kp", "1", "Кп is below this")))),
                serious(
                                "BEAVER_LOW",
                                "Persistently low cash flow against liabilities",
                                "Тривало низьке покриття зобов’язань грошовим потоком")
                        .when(throughout(
                                quarters("beaver_low", 6),
                                "cash_flow_to_debt",
                                AT_MOST,
                                SignalLimit.of(rule("beaver_low.ratio", "0.2", "The Beaver ratio is at most this")))),
                serious("LEVERAGE_RISING", "High and rising leverage", "Частка зобов’язань висока і зростає")
                        .when(is(
                                        "debt_to_assets",
                                        ABOVE,
                                        SignalLimit.of(rule(
                                                "leverage_rising.level", "0.8", "Liabilities over assets exceed this")))
                                .and(inAYear("debt_to_assets")
                                        .roseByOver(
                                                rule("leverage_rising.rise", "0.1", "They rose by more than this")))),
                serious("MODELS_AGREE", "Most models show high risk", "Більшість моделей вказує на високий ризик")
                        .when(modelsAgree()),
                serious("OVERDUE_PAYABLES", "Large overdue payables", "Значна прострочена кредиторська заборгованість")
                        .when(overdue(Fact.OVERDUE_PAYABLES, "payables")),
                serious(
                                "OVERDUE_RECEIVABLES",
                                "Large overdue receivables",
                                "Значна прострочена дебіторська заборгованість")
                        .when(overdue(Fact.OVERDUE_RECEIVABLES, "receivables")),
                serious(
                                "COVERAGE_COLLAPSE",
                                "Assets fell sharply, to below liabilities",
                                "Активи різко скоротилися й не покривають зобов’язань")
                        .when(inAYear("assets")
                                .fellTo(rule("coverage_collapse.assets", "0.5", "Assets fell to this multiple"))
                                .and(is("assets", BELOW, SignalLimit.of("liabilities")))
                                .and(is(
                                        Ratios.figure("assets").yearAgo(),
                                        AT_LEAST,
                                        new SignalLimit(
                                                null,
                                                Ratios.figure("liabilities").yearAgo())))),
                serious(
                                "SOLVENT_PETITIONER",
                                "Own bankruptcy petition, though assets exceed liabilities",
                                "Заява про банкрутство, хоча активи перевищують зобов’язання")
                        .when(stated(Fact.BANKRUPTCY_PETITION)
                                .and(is("assets", ABOVE, SignalLimit.of("liabilities")))
                                .and(is(Ratios.figure("net_result").yearToDate(), AT_LEAST, ZERO))),
                serious(
                                "RESTATED_WORSE",
                                "Opening balances are worse than last year's closing",
                                "Вхідні залишки гірші за торішній баланс")
                        .when(restated("pp").or(restated("equity"))));
    }

    private static SignalCondition notCriticalYet() {
        return new SignalCondition(
                "the standing is `NONE`",
                Set.of(),
                List.of(),
                input -> input.standing() == Standing.NONE ? Optional.of(SignalFigures.NONE) : Optional.empty());
    }

    private static SignalCondition inTopPercent() {
        String test = "the priority is in the top 1% of the companies that its model was fitted on";
        return new SignalCondition(test, Set.of(Form.BALANCE), List.of(), input -> {
            Priority priority = input.priority();
            Double limit = input.accounts().rules().priority().highPriority();
            if (priority == null || limit == null || priority.probability() <= limit) {
                return Optional.empty();
            }
            Map<String, Double> figures = new LinkedHashMap<>();
            figures.put("probability", priority.probability());
            figures.put("limit", limit);
            if (priority.probability12m() != null) {
                figures.put("probability_12m", priority.probability12m());
            }
            return Optional.of(new SignalFigures(List.of(priority.above(limit)), figures, false));
        });
    }

    private static SignalCondition overdue(Fact fact, String whole) {
        NamedFormula stated = new NamedFormula(
                fact.key(), Text.of("overdue", "прострочено"), FormulaUnit.AMOUNT, Ratios.formula(fact.key()));
        return is(
                stated,
                ABOVE,
                SignalLimit.of(rule(fact.key() + ".share", "0.2", "The overdue part exceeds this share"), whole));
    }

    private static SignalCondition restated(String id) {
        NamedFormula figure = Ratios.figure(id);
        NamedFormula restated = new NamedFormula(
                id + "_restated",
                Text.of("{} in the opening column", "{} у графі на початок року", figure.name()),
                FormulaUnit.AMOUNT,
                figure.opening().formula());
        Formula closing = Formula.atom(
                figure.formula().codes() + " as filed for last year",
                Set.of(),
                accounts -> figure.of(accounts.lastYearAsFiled()));
        NamedFormula filed = new NamedFormula(
                id + "_filed", Text.of("as filed for last year", "у торішньому звіті"), FormulaUnit.AMOUNT, closing);
        return is(restated, BELOW, ZERO).and(is(filed, AT_LEAST, ZERO)).requiring(Form.BALANCE);
    }

    private static SignalCondition modelsAgree() {
        String test = "at least " + MODELS.defaultValue() + " models have a score, and at least "
                + AGREEING.defaultValue() + " of those say high risk";
        return new SignalCondition(test, Set.of(Form.BALANCE, Form.INCOME), List.of(MODELS, AGREEING), input -> {
            Rules rules = input.accounts().rules();
            int scored = 0;
            List<ModelScore> high = new ArrayList<>();
            for (ModelScore score : input.scores()) {
                scored += score.score() == null ? 0 : 1;
                if (score.isHighRisk()) {
                    high.add(score);
                }
            }
            if (scored < rules.whole(MODELS) || BELOW.holds(high.size(), rules.number(AGREEING) * scored)) {
                return Optional.empty();
            }
            ArrayNumberMap counts = new ArrayNumberMap(2);
            counts.add("high_risk", high.size());
            counts.add("scored", scored);
            Text names = Text.join(
                    "; ", high.stream().map(score -> score.model().name()).toList());
            return Optional.of(new SignalFigures(
                    List.of(Text.of(
                            "{} of the {} models with a score ({})",
                            "{} з {} розрахованих ({})",
                            high.size(),
                            scored,
                            names)),
                    counts,
                    high.stream().anyMatch(ModelScore::approximate)));
        });
    }
}
