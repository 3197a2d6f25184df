package org.solvencywatch.analysis.catalogue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.classes.Classes;
import org.solvencywatch.analysis.models.Models;
import org.solvencywatch.analysis.priority.BuiltInModel;
import org.solvencywatch.analysis.rating.Rating;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.recovery.Recovery;
import org.solvencywatch.analysis.rules.Coefficients;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.Signals;

/** Gathers the rules that the ratios, models, classes, signals, the rating and the recovery declare. */
public final class Catalogue {
    private static final List<Rule> RULES = Stream.of(
                    Signals.rules(),
                    Models.rules(),
                    Ratios.ALL.stream().flatMap(ratio -> ratio.rule().stream()),
                    Classes.ALL.stream().flatMap(classification -> classification.rules().stream()),
                    Rating.rules(),
                    Recovery.rules())
            .flatMap(rules -> rules)
            .toList();

    public static final Rules DEFAULTS = rules(Map.of());

    private Catalogue() {}

    /**
     * The defaults, with some replaced.
     *
     * @throws IllegalArgumentException naming the key and the cause, where a key is unknown or a value is unfit
     */
    public static Rules rules(Map<String, String> overrides) {
        return rules(overrides, BuiltInModel.COEFFICIENTS);
    }

    /** The same, with another priority model. */
    public static Rules rules(Map<String, String> overrides, Coefficients priority) {
        return new Rules(RULES, overrides, priority);
    }
}
