package org.solvencywatch.analysis.classes;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.formula.Gap;
import org.solvencywatch.analysis.words.Text;

/**
 * The class of one period, or else a gap.
 *
 * @param score the number that the class was read from, where there is one
 * @param figures what it was worked out from, in published units
 * @param notes what qualifies it
 */
public record Grade(
        @Nullable Label label,
        @Nullable Double score,
        Map<String, Double> figures,
        List<Text> notes,
        boolean approximate,
        @Nullable Gap gap) {
    static Grade of(Label label, @Nullable Double score, Map<String, Double> figures) {
        return new Grade(label, score, figures, List.of(), false, null);
    }

    static Grade none(Gap gap) {
        return new Grade(null, null, Map.of(), List.of(), false, gap);
    }
}
