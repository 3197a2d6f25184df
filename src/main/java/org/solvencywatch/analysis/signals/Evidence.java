package org.solvencywatch.analysis.signals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.formula.Figure;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.words.Text;

/**
 * What a condition found.
 *
 * @param figures by id, in published units
 */
public record Evidence(List<Text> clauses, Map<String, Double> figures, boolean approximate) {
    static final Evidence NONE = new Evidence(List.of(), Map.of(), false);

    static Evidence of(Text clause) {
        return new Evidence(List.of(clause), Map.of(), false);
    }

    Evidence with(Figure figure, Value value) {
        return with(figure.id(), figure.unit(), value);
    }

    Evidence with(String id, Unit unit, Value value) {
        return and(new Evidence(List.of(), Map.of(id, unit.published(value.number())), value.isApproximate()));
    }

    Evidence and(Evidence other) {
        List<Text> said = new ArrayList<>(clauses);
        said.addAll(other.clauses);
        Map<String, Double> shown = new LinkedHashMap<>(figures);
        shown.putAll(other.figures);
        return new Evidence(said, shown, approximate || other.approximate);
    }
}
