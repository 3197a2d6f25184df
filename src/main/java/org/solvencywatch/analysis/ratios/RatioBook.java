package org.solvencywatch.analysis.ratios;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Terms;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Vocabulary;
import org.solvencywatch.analysis.words.Text;

/** Takes the declarations of ratios. A formula can name the terms, and any ratio declared before it. */
final class RatioBook {
    private final Vocabulary vocabulary = new Terms().vocabulary();
    private final Map<String, Ratio> ratios = new LinkedHashMap<>();
    private final List<RatioGroup> groups = new ArrayList<>();

    /** The second half of a declaration. */
    interface Unnamed {
        void named(String english, String ukrainian);
    }

    /** Starts the group that the next ratios belong to. */
    void group(String english, String ukrainian, String limits) {
        groups.add(new RatioGroup(Text.of(english, ukrainian), limits, new ArrayList<>()));
    }

    Unnamed ratio(String id, String formula, Aim aim) {
        return declare(id, Unit.RATIO, vocabulary.formula(formula), aim);
    }

    Unnamed amount(String id, String formula, Aim aim) {
        return declare(id, Unit.AMOUNT, vocabulary.formula(formula), aim);
    }

    Unnamed days(String id, String formula, Aim aim) {
        return declare(id, Unit.DAYS, vocabulary.formula(formula), aim);
    }

    /** One part of a ratio that is already declared. It has a value only where the whole has. */
    Unnamed part(String id, String whole, String formula, Aim aim) {
        return declare(id, Unit.RATIO, vocabulary.formula(formula).where(vocabulary.formula(whole)), aim);
    }

    /** Puts a ratio that is already declared in the present group. */
    void also(String id) {
        groups.get(groups.size() - 1).ratios().add(requireNonNull(ratios.get(id), id));
    }

    private Unnamed declare(String id, Unit unit, Formula formula, Aim aim) {
        return (english, ukrainian) -> {
            ratios.put(id, new Ratio(vocabulary.add(id, Text.of(english, ukrainian), unit, formula), aim));
            also(id);
        };
    }

    Vocabulary vocabulary() {
        return vocabulary.copy();
    }

    List<Ratio> ratios() {
        return List.copyOf(ratios.values());
    }

    List<RatioGroup> groups() {
        return groups.stream()
                .map(group -> new RatioGroup(group.name(), group.limits(), List.copyOf(group.ratios())))
                .toList();
    }
}
