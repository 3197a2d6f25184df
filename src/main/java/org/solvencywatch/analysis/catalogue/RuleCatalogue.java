package org.solvencywatch.analysis.catalogue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.classification.Classifications;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.priority.file.BuiltInPriorityModel;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.analysis.signals.Signals;

/** Builds {@link Rules} from the rules that ratios, models, classes, signals, the rating and the recovery declare. */
public final class RuleCatalogue {
    private static final List<Rule> RULES = Stream.of(
                    Signals.rules(),
                    BankruptcyModels.rules(),
                    Ratios.ALL.stream().flatMap(ratio -> ratio.rule().stream()),
                    Classifications.ALL.stream().flatMap(classification -> classification.rules().stream()),
                    PeerRating.rules(),
                    CreditorRecovery.rules())
            .flatMap(rules -> rules)
            .toList();

    public static final Rules DEFAULTS = rules(Map.of());

    private RuleCatalogue() {}

    /** The defaults with some replaced. A bad key or value throws an IllegalArgumentException that names it. */
    public static Rules rules(Map<String, String> overrides) {
        return rules(overrides, BuiltInPriorityModel.MODEL);
    }

    /** The same, with another priority model. */
    public static Rules rules(Map<String, String> overrides, PriorityModel priority) {
        return new Rules(RULES, overrides, priority);
    }
}
