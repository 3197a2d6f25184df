package org.solvencywatch.analysis.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.analysis.formula.FactNames;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Finds the facts that cannot be used. */
final class FactCheck {

    private FactCheck() {}

    static List<QualityFault> of(Map<String, Double> facts) {
        List<QualityFault> faults = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        new TreeMap<>(facts).forEach((name, value) -> {
            Fact fact = Fact.byKey(name);
            if (fact == null) {
                unknown.add(name);
            } else if (!fact.kind().accepts(value)) {
                Text words = Text.of(
                        "{}: the value {} is left out (allowed: {})",
                        "{}: значення {} не враховано (допустимо: {})",
                        FactNames.of(fact),
                        NumberText.of(value),
                        Text.of(fact.kind().english, fact.kind().ukrainian));
                faults.add(new QualityFault(QualityFault.Code.BAD_FACT, "facts", name, words));
            }
        });
        if (!unknown.isEmpty()) {
            faults.add(new QualityFault(
                    QualityFault.Code.UNKNOWN_FACT,
                    "facts",
                    unknown.get(0),
                    Text.of(
                            "unknown additional data, left out: {}",
                            "невідомі додаткові відомості не враховано: {}",
                            QualityFault.firstKeys(unknown))));
        }
        return faults;
    }
}
