package org.solvencywatch.analysis.classification;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.i18n.Text;

/**
 * The class that one classification gives a period, or the reason why it gives none.
 *
 * @param score the number that the class was read from, where there is one
 * @param figures what it was computed from, in published units
 * @param notes caveats
 */
public record AssignedClass(
        @Nullable ClassLabel label,
        @Nullable Double score,
        Map<String, Double> figures,
        List<Text> notes,
        boolean approximate,
        @Nullable MissingReason missing) {
    static AssignedClass of(ClassLabel label, @Nullable Double score, Map<String, Double> figures) {
        return new AssignedClass(label, score, figures, List.of(), false, null);
    }

    static AssignedClass none(MissingReason missing) {
        return new AssignedClass(null, null, Map.of(), List.of(), false, missing);
    }
}
