package org.solvencywatch.backtest.fit;

import java.util.List;
import org.solvencywatch.analysis.scoring.LogOddsModel;

/** Fits one form of model. Equal companies in an equal order give an equal model, on any thread. */
public interface RankingFitter {
    LogOddsModel fit(List<TrainingCompany> companies);

    /** By a model that this fitter gave. */
    double logOdds(LogOddsModel model, TrainingCompany company);
}
