package org.solvencywatch.analysis.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Fact;

/** Finds the facts that cannot be used. */
final class FactCheck {

    private FactCheck() {}

    static List<Fault> of(Map<String, Double> facts) {
        List<Fault> faults = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        new TreeMap<>(facts).forEach((name, value) -> {
            Fact fact = Fact.named(name);
            if (fact == null) {
                unknown.add(name);
            } else if (!fact.kind().admits(value)) {
                Text words = Text.of(
                        "{} is {}, and is left out; it takes {}",
                        "{} дорівнює {} і не враховано; допустимо: {}",
                        name,
                        Numbers.of(value),
                        Text.of(fact.kind().english, fact.kind().ukrainian));
                faults.add(new Fault(Fault.Code.BAD_FACT, "facts", name, words));
            }
        });
        if (!unknown.isEmpty()) {
            faults.add(new Fault(
                    Fault.Code.UNKNOWN_FACT,
                    "facts",
                    unknown.get(0),
                    Text.of(
                            "not known facts, and left out: {}",
                            "невідомі факти, їх не враховано: {}",
                            Fault.some(unknown))));
        }
        return faults;
    }
}
