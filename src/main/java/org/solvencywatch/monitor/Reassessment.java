package org.solvencywatch.monitor;

import java.util.List;

/**
 * What new rules change for one company.
 *
 * @param company its new state
 */
public record Reassessment(
        CompanyState company, List<Assessment> assessments, List<Alert> alerts, List<Warning> warnings) {}
