package org.solvencywatch.analysis.classification;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.formula.ArrayNumberMap;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.models.BankruptcyModel;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.rules.ThresholdScale;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/** Levels of financial security, from the models and from six ratios against their norms. */
final class FinancialSecurityClasses {
    private static final ClassLabel VERY_LOW = new ClassLabel("VERY_LOW", "very low", "дуже низький");
    private static final ClassLabel LOW = new ClassLabel("LOW", "low", "низький");
    private static final ClassLabel MEDIUM = new ClassLabel("MEDIUM", "medium", "середній");
    private static final ClassLabel HIGH = new ClassLabel("HIGH", "high", "високий");
    private static final ClassLabel VERY_HIGH = new ClassLabel("VERY_HIGH", "very high", "дуже високий");

    private static final Rule CAP =
            Rule.number("class.security_index.cap", "2", 1, 100, "The most that one ratio over its norm can count for");

    private record Indicator(String id, Formula formula, Rule norm, Rule critical, Rule weight) {
        Indicator(String id, String formula, String norm, String critical) {
            this(
                    id,
                    Ratios.formula(formula),
                    Rule.number(
                            "class.security." + id + ".norm",
                            norm,
                            0.000001,
                            1000,
                            "From here up the ratio is in class I"),
                    Rule.number(
                            "class.security." + id + ".critical",
                            critical,
                            -1000,
                            1000,
                            "Below this it is in class III"),
                    Rule.number("class.security." + id + ".weight", "1", 0, 1000, "Its weight; 0 leaves it out"));
        }
    }

    private static final List<Indicator> INDICATORS = List.of(
            new Indicator("kp", "kp", "1.5", "1"),
            new Indicator("absolute_liquidity", "absolute_liquidity", "0.2", "0.1"),
            new Indicator("autonomy", "autonomy", "0.5", "0.2"),
            new Indicator("kz", "kz", "0.1", "0"),
            new Indicator("net_to_assets", "net_to_assets", "0.05", "0"),
            new Indicator("sales_to_assets", "sales / assets", "1", "0.5"));

    private interface Marking {
        double of(Indicator indicator, FormulaValue value, Rules rules);
    }

    private FinancialSecurityClasses() {}

    static Classification byAltman() {
        Rule cuts = Rule.cuts("class.security_by_altman.cuts", "1.2 2.05 2.9", "Where its levels meet");
        return byModel(
                "security_by_altman", BankruptcyModels.ALTMAN_1983, cuts, List.of(VERY_LOW, LOW, MEDIUM, VERY_HIGH));
    }

    static Classification byRModel() {
        return byModel(
                "security_by_r_model",
                BankruptcyModels.R_MODEL,
                BankruptcyModels.R_MODEL.zones().cuts(),
                List.of(VERY_LOW, LOW, MEDIUM, HIGH, VERY_HIGH));
    }

    static Classification byUniversal() {
        return byModel(
                "security_by_universal",
                BankruptcyModels.UNIVERSAL,
                BankruptcyModels.UNIVERSAL.zones().cuts(),
                List.of(VERY_LOW, LOW, MEDIUM, HIGH));
    }

    private static Classification byModel(String id, BankruptcyModel model, Rule cuts, List<ClassLabel> levels) {
        ThresholdScale<ClassLabel> scale = ThresholdScale.higherIsBetter(cuts, levels);
        return new Classification(
                id,
                Text.of("financial security: {}", "фінансова безпека: {}", model.name()),
                "By the score of `" + model.id() + "`. " + scale.describe(ClassLabel::code) + ".",
                levels,
                List.of(cuts),
                (accounts, scores) -> {
                    ModelScore result = requireNonNull(scores.get(model.id()));
                    return result.score() == null
                            ? AssignedClass.none(requireNonNull(result.missing()))
                            : new AssignedClass(
                                    scale.stepOf(result.score(), accounts.rules()),
                                    result.score(),
                                    Map.of(),
                                    List.of(),
                                    result.approximate(),
                                    null);
                });
    }

    static Classification byPoints() {
        ThresholdScale<ClassLabel> scale = ThresholdScale.lowerIsBetter(
                Rule.cuts("class.security_points.cuts", "150 250", "The most points of classes I and II"),
                Stream.of("I", "II", "III")
                        .map(numeral -> new ClassLabel(numeral, "class " + numeral, "клас " + numeral))
                        .toList());
        return new Classification(
                "security_points",
                Text.of("financial security score", "бальна оцінка фінансової безпеки"),
                "Each of six ratios earns 100 points at or above its norm, 300 below its critical value, and 200 between; the score is their weighted mean. "
                        + scale.describe(ClassLabel::code) + ". The ratios, with norm and critical value: "
                        + INDICATORS.stream()
                                .map(each -> each.formula().codes() + " ("
                                        + each.norm().defaultValue() + ", "
                                        + each.critical().defaultValue() + ")")
                                .collect(joining("; "))
                        + ".",
                scale.steps(),
                Stream.concat(
                                Stream.of(scale.cuts()),
                                INDICATORS.stream()
                                        .flatMap(each -> Stream.of(each.norm(), each.critical(), each.weight())))
                        .toList(),
                (accounts, scores) -> weightedMean(accounts, scale, FinancialSecurityClasses::points));
    }

    private static double points(Indicator indicator, FormulaValue value, Rules rules) {
        if (value.is(Comparison.AT_LEAST, rules.number(indicator.norm()))) {
            return 100;
        }
        return value.is(Comparison.AT_LEAST, rules.number(indicator.critical())) ? 200 : 300;
    }

    static Classification index() {
        ThresholdScale<ClassLabel> scale = ThresholdScale.higherIsBetter(
                Rule.cuts("class.security_index.cuts", "1", "From here up the norms are met on the whole"),
                List.of(
                        new ClassLabel("BELOW_NORMS", "below the norms on the whole", "загалом нижче норм"),
                        new ClassLabel("MEETS_NORMS", "meets the norms on the whole", "загалом відповідає нормам")));
        return new Classification(
                "security_index",
                Text.of("financial security index", "інтегральний показник фінансової безпеки"),
                "The weighted mean of the six ratios of `security_points`, each over its norm and held between 0 and "
                        + CAP.defaultValue() + ". " + scale.describe(ClassLabel::code) + ".",
                scale.steps(),
                List.of(scale.cuts(), CAP),
                (accounts, scores) -> weightedMean(
                        accounts,
                        scale,
                        (indicator, value, rules) -> Math.max(
                                0, Math.min(rules.number(CAP), value.number() / rules.number(indicator.norm())))));
    }

    private static AssignedClass weightedMean(
            PeriodAccounts accounts, ThresholdScale<ClassLabel> scale, Marking marking) {
        Rules rules = accounts.rules();
        ArrayNumberMap marks = new ArrayNumberMap(INDICATORS.size());
        double sum = 0;
        double weights = 0;
        for (Indicator indicator : INDICATORS) {
            double weight = rules.number(indicator.weight());
            if (weight == 0) {
                continue;
            }
            FormulaValue value = indicator.formula().of(accounts);
            if (!value.isKnown()) {
                return AssignedClass.none(value.missing());
            }
            double mark = marking.of(indicator, value, rules);
            marks.add(indicator.id(), mark);
            sum += weight * mark;
            weights += weight;
        }
        return marks.isEmpty()
                ? AssignedClass.none(new MissingReason(
                        MissingReason.Code.NO_RULE, Text.of("every weight is 0", "усі ваги дорівнюють 0")))
                : AssignedClass.of(scale.stepOf(sum / weights, rules), sum / weights, marks);
    }
}
