package org.solvencywatch.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that follows from one filing.
 *
 * @param company the company as it now is
 * @param file the period to store; null where nothing changed
 * @param assessments those that changed, in the order of their periods
 * @param withdrawn whether the filing's period had an assessment and no longer does
 */
public record Update(
        Outcome outcome,
        Company company,
        @Nullable PeriodFile file,
        List<Assessment> assessments,
        boolean withdrawn,
        List<Alert> alerts,
        List<Warning> warnings) {}
