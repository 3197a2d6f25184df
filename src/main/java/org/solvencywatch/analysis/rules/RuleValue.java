package org.solvencywatch.analysis.rules;

import java.util.List;

/**
 * A rule's value in force.
 *
 * @param text in one spelling, whatever the file's was
 */
public record RuleValue(String key, String text, List<Double> numbers) {}
