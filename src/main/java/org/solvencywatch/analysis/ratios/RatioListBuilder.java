package org.solvencywatch.analysis.ratios;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaTerms;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.SymbolTable;
import org.solvencywatch.i18n.Text;

/** Collects the declarations of ratios. A formula can name the terms, and any ratio declared before it. */
final class RatioListBuilder {
    private final SymbolTable vocabulary = new FormulaTerms().vocabulary();
    private final Map<String, Ratio> ratios = new LinkedHashMap<>();
    private final List<RatioGroup> groups = new ArrayList<>();

    /** The builder's last step, which names the ratio. */
    interface NameStep {
        void named(String english, String ukrainian);
    }

    /** Starts the group that the next ratios belong to. */
    void group(String english, String ukrainian, String limits) {
        groups.add(new RatioGroup(Text.of(english, ukrainian), limits, new ArrayList<>()));
    }

    NameStep ratio(String id, String formula, RatioNorm norm) {
        return declare(id, FormulaUnit.RATIO, vocabulary.formula(formula), norm);
    }

    NameStep amount(String id, String formula, RatioNorm norm) {
        return declare(id, FormulaUnit.AMOUNT, vocabulary.formula(formula), norm);
    }

    NameStep days(String id, String formula, RatioNorm norm) {
        return declare(id, FormulaUnit.DAYS, vocabulary.formula(formula), norm);
    }

    /** An amount that is always marked as approximate. */
    NameStep estimate(String id, String formula, RatioNorm norm) {
        return declare(id, FormulaUnit.AMOUNT, vocabulary.formula(formula).approximate(), norm);
    }

    /** A ratio's change in a year, with both dates on one basis. */
    NameStep change(String id, String formula, RatioNorm norm) {
        return declare(id, FormulaUnit.RATIO, vocabulary.formula(formula).likeWithLike(), norm);
    }

    /** One part of a change that is already declared. It has a value only where the whole has. */
    NameStep part(String id, String whole, String formula, RatioNorm norm) {
        return declare(
                id,
                FormulaUnit.RATIO,
                vocabulary.formula(formula).likeWithLike().where(vocabulary.formula(whole)),
                norm);
    }

    /** Puts a ratio that is already declared in the present group. */
    void reuse(String id) {
        groups.get(groups.size() - 1).ratios().add(requireNonNull(ratios.get(id), id));
    }

    private NameStep declare(String id, FormulaUnit unit, Formula formula, RatioNorm norm) {
        return (english, ukrainian) -> {
            ratios.put(id, new Ratio(vocabulary.add(id, Text.of(english, ukrainian), unit, formula), norm));
            reuse(id);
        };
    }

    SymbolTable vocabulary() {
        return vocabulary.copy();
    }

    List<Ratio> ratios() {
        return List.copyOf(ratios.values());
    }

    List<RatioGroup> groups() {
        return groups.stream()
                .map(group -> new RatioGroup(group.name(), group.caveats(), List.copyOf(group.ratios())))
                .toList();
    }
}
