package org.solvencywatch.analysis.rules;

import java.util.List;

/** A rule's value in force, as numbers and as text in one canonical spelling. */
public record RuleValue(String key, String text, List<Double> numbers) {}
