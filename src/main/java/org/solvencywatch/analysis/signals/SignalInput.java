package org.solvencywatch.analysis.signals;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/** What the signals look at: one period, with its standing, the scores of its models and its priority. */
public record SignalInput(
        PeriodAccounts accounts,
        Standing standing,
        Collection<ModelScore> scores,
        @Nullable Priority priority) {}
