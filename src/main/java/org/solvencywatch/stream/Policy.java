package org.solvencywatch.stream;

import java.time.Duration;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Language;

/**
 * What the operator has chosen about what the stream says.
 *
 * @param overdueWait how long all must have been calm before a report is called overdue
 */
public record Policy(Rules rules, Language language, Duration overdueWait) {}
