package org.solvencywatch.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.scoring.PriorityModel;

/**
 * A partition's rules, stored in full so that an instance configured with other rules can go on using them.
 *
 * @param settled whether every company of the partition has been assessed under them
 */
public record StoredRules(
        int method, String version, Map<String, String> settings, PriorityModel priority, boolean settled) {
    public static StoredRules of(Rules rules, boolean settled) {
        return new StoredRules(Rules.METHOD, rules.version(), rules.settings(), rules.priority(), settled);
    }

    /** The rules; empty if this release would compute another version from them. */
    public Optional<Rules> rebuilt() {
        try {
            return Optional.of(RuleCatalogue.rules(settings, priority))
                    .filter(rules -> rules.version().equals(version));
        } catch (IllegalArgumentException ofAnotherMethod) {
            return Optional.empty();
        }
    }

    public byte[] encode() {
        var out = new StateEncoder().writeLong(method).writeString(version).writeLong(settings.size());
        new TreeMap<>(settings).forEach((key, value) -> out.writeString(key).writeString(value));
        PriorityModelCodec.write(out, priority);
        return out.writeBoolean(settled).toBytes();
    }

    public static StoredRules decode(byte[] encoded) {
        StateDecoder in = new StateDecoder(encoded);
        int method = in.readInt();
        String version = in.readString();
        Map<String, String> settings = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            settings.put(in.readString(), in.readString());
        }
        return new StoredRules(method, version, settings, PriorityModelCodec.read(in), in.readBoolean());
    }
}
