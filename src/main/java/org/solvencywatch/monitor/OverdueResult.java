package org.solvencywatch.monitor;

/** An overdue-report warning, which the date raises or clears with no new filing, and the company's new state. */
public record OverdueResult(CompanyState company, Warning warning) {}
