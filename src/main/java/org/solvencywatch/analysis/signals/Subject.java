package org.solvencywatch.analysis.signals;

import java.util.Collection;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.models.Score;

/** What the signals look at: one period, with its standing and the scores of its models. */
public record Subject(Accounts accounts, Standing standing, Collection<Score> scores) {}
