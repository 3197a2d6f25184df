package org.solvencywatch.analysis.rules;

import java.util.List;
import java.util.Map;

/**
 * The thresholds in force.
 *
 * @param version names the built-in method and the value of every rule: equal versions give equal results
 * @param settings every rule with its value and meaning, in the order of declaration
 */
public record Rules(
        Norm coverage,
        Norm ownFunds,
        Norm supercriticalCoverage,
        int restoredQuarters,
        Norm rounding,
        String version,
        List<Setting> settings) {

    /** Goes up whenever a change to the code changes a result. */
    private static final int METHOD = 1;

    /** One line of a rules file. */
    public record Setting(String key, String value, String meaning) {}

    public static Rules defaults() {
        return of(Map.of());
    }

    /**
     * The defaults, with some replaced.
     *
     * @throws IllegalArgumentException naming the key and the cause, where a key is unknown or a value is unfit
     */
    public static Rules of(Map<String, String> overrides) {
        RuleReader read = new RuleReader(overrides);
        Norm coverage = read.norm("level.coverage", "1.5", 0, 100, "Norm of Кп: a critical period is below it");
        Norm ownFunds = read.norm("level.own_funds", "0.1", -100, 1, "Norm of Кз: a critical period is below it");
        Norm floor = read.norm(
                "level.supercritical_coverage",
                "1",
                0,
                100,
                "An annual report with Кп below this and no profit is supercritical");
        int restored = read.whole(
                "outlook.restored_quarters",
                8,
                1,
                40,
                "How many quarters back a critical period counts towards RESTORED");
        Norm rounding = read.norm(
                "quality.rounding",
                "0.5",
                0,
                1000,
                "Rounding error allowed for each figure of a sum, in units of its last digit");
        read.refuseUnknownKeys();
        if (floor.value() > coverage.value()) {
            throw new IllegalArgumentException(
                    "level.supercritical_coverage: " + floor + " is above level.coverage, " + coverage);
        }
        return new Rules(coverage, ownFunds, floor, restored, rounding, METHOD + "-" + read.digest(), read.settings());
    }
}
