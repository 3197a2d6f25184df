package org.solvencywatch.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one filing changes: the state to store and the events to publish.
 *
 * @param company its new state
 * @param storedPeriod null where nothing changed
 * @param assessments those that changed, in the order of their periods
 * @param withdrawn whether the filing's period had an assessment and no longer does
 */
public record FilingResult(
        InputOutcome outcome,
        CompanyState company,
        @Nullable StoredPeriod storedPeriod,
        List<Assessment> assessments,
        boolean withdrawn,
        List<Alert> alerts,
        List<Warning> warnings) {}
