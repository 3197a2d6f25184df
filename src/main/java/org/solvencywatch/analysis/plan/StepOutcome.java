package org.solvencywatch.analysis.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.i18n.Text;

/**
 * What one step did.
 *
 * @param figures by name; amounts are in thousands
 * @param successors the balances that a division leaves; else empty
 */
public record StepOutcome(Text description, Map<String, Double> figures, List<Text> notes, List<Balance> successors) {
    static final String SANATION_PROFIT = "sanation_profit";

    static StepOutcome of(String english, String ukrainian, Object... values) {
        return new StepOutcome(Text.of(english, ukrainian, values), Map.of(), List.of(), List.of());
    }

    StepOutcome withAmount(String name, long hryvnias) {
        return withFigure(name, Hryvnias.toThousands(hryvnias));
    }

    StepOutcome withFigure(String name, double value) {
        Map<String, Double> all = new LinkedHashMap<>(figures);
        all.put(name, value);
        return new StepOutcome(description, all, notes, successors);
    }

    StepOutcome withNote(Text note) {
        return new StepOutcome(
                description,
                figures,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                successors);
    }
}
