package org.solvencywatch.analysis.ratios;

import java.util.List;
import java.util.Optional;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.rules.Comparison;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** A published financial ratio, with its norm. */
public record Ratio(NamedFormula figure, RatioNorm target) {
    public String id() {
        return figure.id();
    }

    /** The rule that sets its norm; empty where it has only a direction. */
    public Optional<Rule> rule() {
        return target.limits().isEmpty()
                ? Optional.empty()
                : Optional.of(Rule.cuts(
                        "ratio." + id() + ".norm",
                        target.limits(),
                        "Norm of " + figure.name().in(Language.EN)));
    }

    /** In the published unit. */
    public List<Double> limits(Rules rules) {
        return rule().map(rules::numbers).orElse(List.of());
    }

    public Text norm(Rules rules) {
        List<Text> limits = limits(rules).stream().map(NumberText::of).toList();
        return switch (target.kind()) {
            case AT_LEAST -> Text.plain("≥ {}", limits.get(0));
            case AT_MOST -> Text.plain("≤ {}", limits.get(0));
            case BETWEEN -> Text.join("–", limits);
            case HIGHER -> Text.of("higher", "зростання");
            case LOWER -> Text.of("lower", "зниження");
            case NEITHER -> Text.NONE;
        };
    }

    /** Says on which side of its norm a value is; nothing where it meets the norm, or there is none. */
    public Text miss(double value, Rules rules) {
        List<Double> limits = limits(rules);
        double published = figure.unit().published(value);
        if (limits.isEmpty()) {
            return Text.NONE;
        }
        if (target.kind() != RatioNorm.Kind.AT_MOST && Comparison.BELOW.holds(published, limits.get(0))) {
            return Text.of("below", "нижче");
        }
        boolean above = target.kind() != RatioNorm.Kind.AT_LEAST
                && Comparison.ABOVE.holds(published, limits.get(limits.size() - 1));
        return above ? Text.of("above", "вище") : Text.NONE;
    }
}
