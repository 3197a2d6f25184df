package org.solvencywatch.monitor;

import java.util.List;

/** What new rules change for one company: its new state, and the events to publish. */
public record Reassessment(
        CompanyState company, List<Assessment> assessments, List<Alert> alerts, List<Warning> warnings) {}
