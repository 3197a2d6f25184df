package org.solvencywatch.monitor;

/**
 * What the date alone has changed.
 *
 * @param company the company as it now is
 */
public record Reminder(Company company, Warning warning) {}
