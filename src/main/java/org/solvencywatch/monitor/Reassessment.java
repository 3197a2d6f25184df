package org.solvencywatch.monitor;

import java.util.List;

/**
 * Everything that follows for one company from a change of the rules.
 *
 * @param company the company as it now is
 */
public record Reassessment(Company company, List<Assessment> assessments, List<Alert> alerts, List<Warning> warnings) {}
