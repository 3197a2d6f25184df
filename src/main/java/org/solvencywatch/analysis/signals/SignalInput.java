package org.solvencywatch.analysis.signals;

import java.util.Collection;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.statements.PeriodAccounts;

/** What the signals look at: one period, with its standing and the scores of its models. */
public record SignalInput(PeriodAccounts accounts, Standing standing, Collection<ModelScore> scores) {}
