package org.solvencywatch.analysis.classes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Gap;
import org.solvencywatch.analysis.formula.NamedNumbers;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.models.Model;
import org.solvencywatch.analysis.models.Models;
import org.solvencywatch.analysis.models.Score;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.rules.Scale;
import org.solvencywatch.analysis.words.Text;

/** Levels of financial security, from the models and from six ratios against their norms. */
final class SecurityClasses {
    private static final Label VERY_LOW = new Label("VERY_LOW", "very low", "дуже низький");
    private static final Label LOW = new Label("LOW", "low", "низький");
    private static final Label MEDIUM = new Label("MEDIUM", "medium", "середній");
    private static final Label HIGH = new Label("HIGH", "high", "високий");
    private static final Label VERY_HIGH = new Label("VERY_HIGH", "very high", "дуже високий");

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
        double of(Indicator indicator, Value value, Rules rules);
    }

    private SecurityClasses() {}

    static Classification byAltman() {
        Rule cuts = Rule.cuts("class.security_by_altman.cuts", "1.2 2.05 2.9", "Where its levels meet");
        return byModel("security_by_altman", Models.ALTMAN_1983, cuts, List.of(VERY_LOW, LOW, MEDIUM, VERY_HIGH));
    }

    static Classification byRModel() {
        return byModel(
                "security_by_r_model",
                Models.R_MODEL,
                Models.R_MODEL.zones().cuts(),
                List.of(VERY_LOW, LOW, MEDIUM, HIGH, VERY_HIGH));
    }

    static Classification byUniversal() {
        return byModel(
                "security_by_universal",
                Models.UNIVERSAL,
                Models.UNIVERSAL.zones().cuts(),
                List.of(VERY_LOW, LOW, MEDIUM, HIGH));
    }

    private static Classification byModel(String id, Model model, Rule cuts, List<Label> levels) {
        Scale<Label> scale = Scale.higherIsBetter(cuts, levels);
        return new Classification(
                id,
                Text.of("security: {}", "безпека: {}", model.name()),
                "By the score of `" + model.id() + "`. " + scale.describe(Label::code) + ".",
                levels,
                List.of(cuts),
                (accounts, scores) -> {
                    Score said = requireNonNull(scores.get(model.id()));
                    return said.score() == null
                            ? Grade.none(requireNonNull(said.gap()))
                            : new Grade(
                                    scale.stepOf(said.score(), accounts.rules()),
                                    said.score(),
                                    Map.of(),
                                    List.of(),
                                    said.approximate(),
                                    null);
                });
    }

    static Classification byPoints() {
        Scale<Label> scale = Scale.lowerIsBetter(
                Rule.cuts("class.security_points.cuts", "150 250", "The most points of classes I and II"),
                Stream.of("I", "II", "III")
                        .map(numeral -> new Label(numeral, "class " + numeral, "клас " + numeral))
                        .toList());
        return new Classification(
                "security_points",
                Text.of("security, by points", "безпека за балами"),
                "Each of six ratios earns 100 points at or above its norm, 300 below its critical value, and 200 between; the score is their weighted mean. "
                        + scale.describe(Label::code) + ". The ratios, with norm and critical value: "
                        + INDICATORS.stream()
                                .map(each -> each.formula().codes() + " ("
                                        + each.norm().fallback() + ", "
                                        + each.critical().fallback() + ")")
                                .collect(joining("; "))
                        + ".",
                scale.steps(),
                Stream.concat(
                                Stream.of(scale.cuts()),
                                INDICATORS.stream()
                                        .flatMap(each -> Stream.of(each.norm(), each.critical(), each.weight())))
                        .toList(),
                (accounts, scores) -> weightedMean(accounts, scale, SecurityClasses::points));
    }

    private static double points(Indicator indicator, Value value, Rules rules) {
        if (value.is(Comparison.AT_LEAST, rules.number(indicator.norm()))) {
            return 100;
        }
        return value.is(Comparison.AT_LEAST, rules.number(indicator.critical())) ? 200 : 300;
    }

    static Classification index() {
        Scale<Label> scale = Scale.higherIsBetter(
                Rule.cuts("class.security_index.cuts", "1", "From here up the norms are met on the whole"),
                List.of(
                        new Label("BELOW_NORMS", "below the norms on the whole", "загалом нижче норм"),
                        new Label("MEETS_NORMS", "meets the norms on the whole", "загалом відповідає нормам")));
        return new Classification(
                "security_index",
                Text.of("security, integral index", "інтегральний показник безпеки"),
                "The weighted mean of the six ratios of `security_points`, each over its norm and held between 0 and "
                        + CAP.fallback() + ". " + scale.describe(Label::code) + ".",
                scale.steps(),
                List.of(scale.cuts(), CAP),
                (accounts, scores) -> weightedMean(
                        accounts,
                        scale,
                        (indicator, value, rules) -> Math.max(
                                0, Math.min(rules.number(CAP), value.number() / rules.number(indicator.norm())))));
    }

    private static Grade weightedMean(Accounts accounts, Scale<Label> scale, Marking marking) {
        Rules rules = accounts.rules();
        NamedNumbers marks = new NamedNumbers(INDICATORS.size());
        double sum = 0;
        double weights = 0;
        for (Indicator indicator : INDICATORS) {
            double weight = rules.number(indicator.weight());
            if (weight == 0) {
                continue;
            }
            Value value = indicator.formula().of(accounts);
            if (!value.isKnown()) {
                return Grade.none(value.gap());
            }
            double mark = marking.of(indicator, value, rules);
            marks.add(indicator.id(), mark);
            sum += weight * mark;
            weights += weight;
        }
        return marks.isEmpty()
                ? Grade.none(new Gap(Gap.Code.NO_RULE, Text.of("every weight is 0", "усі ваги дорівнюють 0")))
                : Grade.of(scale.stepOf(sum / weights, rules), sum / weights, marks);
    }
}
