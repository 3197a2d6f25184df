package org.solvencywatch.analysis.signals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.i18n.Text;

/** The phrases, and the figures by id in published units, that show why a condition holds. */
public record SignalFigures(List<Text> clauses, Map<String, Double> figures, boolean approximate) {
    static final SignalFigures NONE = new SignalFigures(List.of(), Map.of(), false);

    static SignalFigures of(Text clause) {
        return new SignalFigures(List.of(clause), Map.of(), false);
    }

    SignalFigures with(NamedFormula figure, FormulaValue value) {
        return with(figure.id(), figure.unit(), value);
    }

    SignalFigures with(String id, FormulaUnit unit, FormulaValue value) {
        return and(new SignalFigures(List.of(), Map.of(id, unit.published(value.number())), value.isApproximate()));
    }

    SignalFigures and(SignalFigures other) {
        List<Text> allClauses = new ArrayList<>(clauses);
        allClauses.addAll(other.clauses);
        Map<String, Double> allFigures = new LinkedHashMap<>(figures);
        allFigures.putAll(other.figures);
        return new SignalFigures(allClauses, allFigures, approximate || other.approximate);
    }
}
