package org.solvencywatch.analysis.classification;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.ThresholdScale;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/** A bank's scorecard, which sorts borrowers from А to Д. */
final class BorrowerScorecard {
    private static final int POINTS_FOR_A_RISE = 25;

    private static final ClassLabel RELIABLE = new ClassLabel("А", "reliable", "надійний");
    private static final ClassLabel MINIMAL_RISK = new ClassLabel("Б", "minimal risk", "мінімальний ризик");
    private static final ThresholdScale<ClassLabel> CLASSES = ThresholdScale.higherIsBetter(
            Rule.cuts("class.borrower.cuts", "100 250 400 500", "The least points of classes Г, В, Б and А"),
            List.of(
                    new ClassLabel("Д", "highest risk", "найвищий ризик"),
                    new ClassLabel("Г", "high risk", "високий ризик"),
                    new ClassLabel("В", "medium risk", "середній ризик"),
                    MINIMAL_RISK,
                    RELIABLE));
    private static final Rule JUDGEMENT_SHARE = Rule.number(
            "class.borrower.judgement_share", "0.3", 0, 0.9, "The most that judgement can be of all the points");

    private static final Map<BorrowerIndustry, List<ThresholdScale<Integer>>> SCALES = Stream.of(
                    BorrowerIndustry.values())
            .collect(Collectors.toUnmodifiableMap(
                    industry -> industry,
                    industry -> BorrowerCriterion.ALL.stream()
                            .map(criterion -> criterion.scaleFor(industry))
                            .toList()));

    private static final List<Formula> RETURNS = formulas("return_on_equity", "return_on_assets", "net_margin");
    private static final List<Formula> ACTIVITY = formulas(
            "gross_margin", "asset_turnover", "stock_turnover", "receivables_turnover", "2050 / avg(1695 - 1600)");
    private static final Formula NET_RESULT = Ratios.formula("net_result");
    private static final Formula EQUITY = Ratios.formula("equity");

    private static final Text STATEMENTS_ALONE = Text.of("based on the statements alone", "лише за звітністю");
    private static final Text NO_TREND = Text.of(
            "no points for trends, as there is no earlier period", "немає попереднього періоду для балів за динаміку");
    private static final Text JUDGEMENT_CAPPED =
            Text.of("points for qualitative factors were capped", "бали за суб’єктивні чинники обмежено");
    private static final Text CLASS_CAPPED =
            Text.of("capped at Б by a loss or negative equity", "не вище Б через збиток або від’ємний власний капітал");

    private BorrowerScorecard() {}

    static Classification classification() {
        List<Rule> rules = new ArrayList<>(List.of(CLASSES.cuts(), JUDGEMENT_SHARE));
        rules.addAll(BorrowerFactPoints.RULES);
        Stream.of(BorrowerIndustry.values())
                .forEach(industry -> scalesOf(industry).forEach(scale -> rules.add(scale.cuts())));
        return new Classification(
                "borrower",
                Text.of("borrower class", "клас позичальника"),
                method(),
                CLASSES.steps(),
                rules,
                (accounts, scores) -> grade(accounts));
    }

    private static AssignedClass grade(PeriodAccounts accounts) {
        BorrowerIndustry industry = BorrowerIndustry.of(accounts.kved()).orElse(null);
        FormulaValue net = NET_RESULT.of(accounts);
        if (industry == null || !net.isKnown()) {
            return AssignedClass.none(industry == null ? MissingReason.NO_KVED : net.missing());
        }
        Map<String, Double> points = new LinkedHashMap<>();
        for (int i = 0; i < BorrowerCriterion.ALL.size(); i++) {
            BorrowerCriterion criterion = BorrowerCriterion.ALL.get(i);
            points.put(criterion.id(), (double)
                    criterion.earnedBy(accounts, scalesOf(industry).get(i)));
        }
        boolean loss = net.number() < 0;
        points.put(
                "rises",
                (double) POINTS_FOR_A_RISE * ((loss ? 0 : rises(RETURNS, accounts)) + rises(ACTIVITY, accounts)));

        Map<String, Double> record = BorrowerFactPoints.record(accounts);
        Map<String, Double> judgement = BorrowerFactPoints.judgement(accounts, industry);
        points.putAll(record);
        double share = accounts.rules().number(JUDGEMENT_SHARE);
        double cap = Math.max(0, sum(points)) * share / (1 - share);
        boolean capped = Comparison.ABOVE.holds(sum(judgement), cap);
        if (!judgement.isEmpty()) {
            points.put("judgement", capped ? cap : sum(judgement));
        }

        ClassLabel earned = CLASSES.stepOf(sum(points), accounts.rules());
        boolean held = earned.equals(RELIABLE) && (loss || EQUITY.of(accounts).number() < 0);
        List<Text> notes = new ArrayList<>();
        note(notes, record.isEmpty() && judgement.isEmpty(), STATEMENTS_ALONE);
        note(notes, accounts.previous().flows() == null, NO_TREND);
        note(notes, capped, JUDGEMENT_CAPPED);
        note(notes, held, CLASS_CAPPED);
        return new AssignedClass(held ? MINIMAL_RISK : earned, sum(points), points, notes, false, null);
    }

    private static int rises(List<Formula> ratios, PeriodAccounts accounts) {
        PeriodAccounts now = accounts.comparedWith(accounts.previous());
        int rises = 0;
        for (Formula ratio : ratios) {
            FormulaValue before = ratio.of(now.previous());
            rises += before.isKnown() && ratio.of(now).is(Comparison.ABOVE, before.number()) ? 1 : 0;
        }
        return rises;
    }

    private static void note(List<Text> notes, boolean applies, Text note) {
        if (applies) {
            notes.add(note);
        }
    }

    private static double sum(Map<String, Double> points) {
        double sum = 0;
        for (double each : points.values()) {
            sum += each;
        }
        return sum;
    }

    private static List<ThresholdScale<Integer>> scalesOf(BorrowerIndustry industry) {
        return requireNonNull(SCALES.get(industry));
    }

    private static List<Formula> formulas(String... texts) {
        return Stream.of(texts).map(Ratios::formula).toList();
    }

    private static String method() {
        return "Points for seven tests of the balance, for rises, and from facts. " + CLASSES.describe(ClassLabel::code)
                + ". A loss over twelve months, or negative equity, holds the class at Б. Judgement is at most "
                + JUDGEMENT_SHARE.defaultValue() + " of the total. It needs a KVED and an income statement.\n\n"
                + "The cuts of each test depend on the industry, and are among the [rules](#rules). A value on a cut earns the better score."
                + " A test with no value earns nothing, except that a company with no current liabilities earns full points for liquidity."
                + " The industries, by KVED section: "
                + Stream.of(BorrowerIndustry.values())
                        .map(each -> each.key() + " " + String.join(" ", each.sections.split("(?<=.)(?=.)", -1)))
                        .collect(joining("; "))
                + ".\n\n| Test | Formula | Points, as the value rises |\n|---|---|---|\n"
                + BorrowerCriterion.ALL.stream()
                        .map(criterion -> "| `" + criterion.id() + "` | "
                                + criterion.formula().codes()
                                + (criterion.precondition() == null
                                        ? ""
                                        : ", where " + criterion.precondition().codes() + " > 0")
                                + " | "
                                + criterion.points().stream()
                                        .map(String::valueOf)
                                        .collect(joining(", ")) + " |\n")
                        .collect(joining())
                + "\nEach of these earns " + POINTS_FOR_A_RISE
                + " where it rose since the previous balance, [like with like](early-warning.md#like-with-like), the first three only where there is no loss: "
                + Stream.concat(RETURNS.stream(), ACTIVITY.stream())
                        .map(Formula::codes)
                        .collect(joining("; "))
                + ".\n\n" + BorrowerFactPoints.describe().stripTrailing();
    }
}
