package org.solvencywatch.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.rules.Coefficients;
import org.solvencywatch.analysis.rules.Rules;

/**
 * The rules that a partition's companies are judged by, whole, so that an instance with others of its own can keep to them.
 *
 * @param settled whether every company has been assessed by them
 */
public record StoredRules(
        int method, String version, Map<String, String> settings, Coefficients priority, boolean settled) {
    public static StoredRules of(Rules rules, boolean settled) {
        return new StoredRules(Rules.METHOD, rules.version(), rules.settings(), rules.priority(), settled);
    }

    /** Empty where this release cannot give the same results by them. */
    public Optional<Rules> rebuilt() {
        try {
            return Optional.of(Catalogue.rules(settings, priority))
                    .filter(rules -> rules.version().equals(version));
        } catch (IllegalArgumentException ofAnotherMethod) {
            return Optional.empty();
        }
    }

    public byte[] encode() {
        StateOutput out = new StateOutput().number(method).text(version).number(settings.size());
        new TreeMap<>(settings).forEach((key, value) -> out.text(key).text(value));
        out.number(priority.weights().size());
        new TreeMap<>(priority.weights())
                .forEach((factor, each) -> out.text(factor).real(each.weight()).real(each.typical()));
        return out.number(priority.horizonMonths())
                .real(priority.intercept())
                .flag(settled)
                .toBytes();
    }

    public static StoredRules decode(byte[] encoded) {
        StateInput in = new StateInput(encoded);
        int method = in.whole();
        String version = in.text();
        Map<String, String> settings = new HashMap<>();
        for (int left = in.whole(); left > 0; left--) {
            settings.put(in.text(), in.text());
        }
        Map<String, Coefficients.Weight> weights = new HashMap<>();
        for (int left = in.whole(); left > 0; left--) {
            weights.put(in.text(), new Coefficients.Weight(in.real(), in.real()));
        }
        return new StoredRules(method, version, settings, new Coefficients(in.whole(), in.real(), weights), in.flag());
    }
}
