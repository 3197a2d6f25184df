package org.solvencywatch.analysis.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import org.solvencywatch.filing.Excerpt;

/** Hands out the value of each rule as it is declared, and so learns which keys exist. */
final class RuleReader {
    private final Map<String, String> overrides;
    private final Map<String, Rules.Setting> declared = new LinkedHashMap<>();

    RuleReader(Map<String, String> overrides) {
        this.overrides = overrides;
    }

    Norm norm(String key, String fallback, int least, int most, String meaning) {
        return Norm.of(number(key, fallback, least, most, Norm.MAX_DECIMALS, meaning));
    }

    int whole(String key, int fallback, int least, int most, String meaning) {
        return number(key, Integer.toString(fallback), least, most, 0, meaning).intValueExact();
    }

    private BigDecimal number(String key, String fallback, int least, int most, int decimals, String meaning) {
        String text = overrides.getOrDefault(key, fallback).strip();
        if (!text.matches("[-+]?[0-9]{1,18}(\\.[0-9]{1,18})?")) {
            throw bad(key, Excerpt.of(text) + " is not a number such as " + fallback);
        }
        BigDecimal value = new BigDecimal(text).stripTrailingZeros();
        if (value.scale() > decimals) {
            throw bad(key, text + (decimals == 0 ? " is not a whole number" : " has over " + decimals + " decimals"));
        }
        if (value.doubleValue() < least || value.doubleValue() > most) {
            throw bad(key, text + " is outside " + least + " to " + most);
        }
        declared.put(key, new Rules.Setting(key, value.toPlainString(), meaning));
        return value;
    }

    void refuseUnknownKeys() {
        for (String key : new TreeSet<>(overrides.keySet())) {
            if (!declared.containsKey(key)) {
                throw bad(key, "unknown key; 'solvency rules' lists the known ones");
            }
        }
    }

    List<Rules.Setting> settings() {
        return List.copyOf(declared.values());
    }

    /** Depends on the values alone, not on how a file spells or orders them. */
    String digest() {
        String canonical = declared.values().stream()
                .map(setting -> setting.key() + "=" + setting.value())
                .sorted()
                .collect(joining("\n"));
        return UUID.nameUUIDFromBytes(canonical.getBytes(UTF_8)).toString().substring(0, 8);
    }

    private static IllegalArgumentException bad(String key, String cause) {
        return new IllegalArgumentException(Excerpt.oneLine(key) + ": " + cause);
    }
}
