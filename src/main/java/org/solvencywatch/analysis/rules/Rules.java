package org.solvencywatch.analysis.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.solvencywatch.analysis.banktables.BankTables;
import org.solvencywatch.analysis.banktables.BankTablesReader;
import org.solvencywatch.analysis.banktables.BuiltInBankTables;
import org.solvencywatch.analysis.scoring.PriorityModel;

/** The value of every rule in force, with the priority model and the version that identifies them. */
public final class Rules {
    /** Goes up whenever a change to the code changes a result, or adds or removes a rule. */
    public static final int METHOD = 6;

    public static final Rule COVERAGE =
            Rule.number("level.coverage", "1.5", 0, 100, "Norm of Кп: a critical period is below it");
    public static final Rule OWN_FUNDS =
            Rule.number("level.own_funds", "0.1", -100, 1, "Norm of Кз: a critical period is below it");
    private static final Rule SUPERCRITICAL_COVERAGE = Rule.number(
            "level.supercritical_coverage",
            "1",
            0,
            100,
            "An annual report with Кп below this and no profit is supercritical");
    private static final Rule RESTORED = Rule.whole(
            "outlook.restored_quarters", 8, 1, 40, "How many quarters back a critical period counts towards RESTORED");
    private static final Rule ROUNDING = Rule.number(
            "quality.rounding",
            "0.5",
            0,
            1000,
            "Rounding error allowed for each figure of a sum, in units of its last digit");

    private final List<Rule> declared;
    private final Map<String, RuleValue> settings = new HashMap<>();
    private final ExactThreshold coverage;
    private final ExactThreshold ownFunds;
    private final ExactThreshold supercriticalCoverage;
    private final ExactThreshold rounding;
    private final PriorityModel priority;
    private final BankTables bankTables;
    private final String version;

    /** The level rules and {@code others}, with overrides. A bad one throws an IllegalArgumentException. */
    public Rules(List<Rule> others, Map<String, String> overrides, PriorityModel priority) {
        this.priority = priority;
        declared = Stream.concat(
                        Stream.of(COVERAGE, OWN_FUNDS, SUPERCRITICAL_COVERAGE, RESTORED, ROUNDING), others.stream())
                .distinct()
                .toList();
        for (Rule rule : declared) {
            if (rule.hasDefault()
                    && settings.put(rule.key(), rule.parseValue(rule.key(), rule.defaultValue())) != null) {
                throw new IllegalStateException(rule.key() + " is declared twice");
            }
        }
        Set<String> keys = new TreeSet<>(overrides.keySet());
        bankTables = keys.remove(BankTables.RULE)
                ? BankTablesReader.read(requireNonNull(overrides.get(BankTables.RULE)))
                : BuiltInBankTables.TABLES;
        settings.put(BankTables.RULE, new RuleValue(BankTables.RULE, bankTables.canonical(), List.of()));
        for (String key : keys) {
            Rule rule = declared.stream()
                    .filter(each -> each.matchesKey(key))
                    .findFirst()
                    .orElseThrow(() -> Rule.invalid(key, "unknown key; 'solvency rules' lists the known ones"));
            settings.put(
                    key, rule.parseValue(key, requireNonNull(overrides.get(key)).strip()));
        }
        coverage = ExactThreshold.of(number(COVERAGE));
        ownFunds = ExactThreshold.of(number(OWN_FUNDS));
        supercriticalCoverage = ExactThreshold.of(number(SUPERCRITICAL_COVERAGE));
        rounding = ExactThreshold.of(number(ROUNDING));
        if (number(SUPERCRITICAL_COVERAGE) > number(COVERAGE)) {
            throw Rule.invalid(
                    SUPERCRITICAL_COVERAGE.key(),
                    supercriticalCoverage + " is above " + COVERAGE.key() + ", " + coverage);
        }
        version = METHOD + "-" + digest(settings.values(), priority);
    }

    public ExactThreshold coverage() {
        return coverage;
    }

    public ExactThreshold ownFunds() {
        return ownFunds;
    }

    public ExactThreshold supercriticalCoverage() {
        return supercriticalCoverage;
    }

    public int restoredQuarters() {
        return whole(RESTORED);
    }

    public ExactThreshold rounding() {
        return rounding;
    }

    public PriorityModel priority() {
        return priority;
    }

    public BankTables bankTables() {
        return bankTables;
    }

    /** Names the built-in method, the value of every rule, the bank's tables and the priority model: equal versions give equal results. */
    public String version() {
        return version;
    }

    public List<Double> numbers(Rule rule) {
        return requireNonNull(settings.get(rule.key()), rule.key()).numbers();
    }

    public double number(Rule rule) {
        return numbers(rule).get(0);
    }

    public int whole(Rule rule) {
        return (int) number(rule);
    }

    public boolean isOn(Rule toggle) {
        return number(toggle) != 0;
    }

    /** Empty where the file does not give the rule with this ending. */
    public Optional<List<Double>> variant(Rule rule, Object suffix) {
        return Optional.ofNullable(settings.get(rule.key() + "." + suffix)).map(RuleValue::numbers);
    }

    /** In the order of declaration. */
    public List<Rule> declared() {
        return declared;
    }

    /** Every value in force by its key, as the constructor takes them. */
    public Map<String, String> settings() {
        return settings.values().stream().collect(toMap(RuleValue::key, RuleValue::text));
    }

    /** The rule's own setting, then those of its variants. */
    public List<RuleValue> settingsOf(Rule rule) {
        return settings.values().stream()
                .filter(setting -> rule.matchesKey(setting.key()))
                .sorted(Comparator.comparing(RuleValue::key))
                .toList();
    }

    /** Depends on the values alone, not on how a file spells or orders them. */
    private static String digest(Collection<RuleValue> settings, PriorityModel priority) {
        String canonical = settings.stream()
                .map(setting -> setting.key() + "=" + setting.text())
                .sorted()
                .collect(joining("\n", "", "\n" + priority.canonical()));
        return UUID.nameUUIDFromBytes(canonical.getBytes(UTF_8)).toString().substring(0, 8);
    }
}
