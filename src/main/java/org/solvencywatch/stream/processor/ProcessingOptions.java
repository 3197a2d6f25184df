package org.solvencywatch.stream.processor;

import java.time.Duration;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.i18n.Language;

/**
 * The operator's settings that affect the events.
 *
 * @param overdueWait how long the input must have had no backlog before a report is called overdue
 */
public record ProcessingOptions(Rules rules, Language language, Duration overdueWait) {}
