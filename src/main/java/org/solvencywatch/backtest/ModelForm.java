package org.solvencywatch.backtest;

import java.util.Locale;
import org.solvencywatch.backtest.fit.LinearFitter;
import org.solvencywatch.backtest.fit.RankingFitter;
import org.solvencywatch.backtest.fit.TreeFitter;

/** The forms of priority model that can be fitted, the simplest first. */
public enum ModelForm {
    LOGISTIC,
    TREES;

    RankingFitter fitter() {
        return this == LOGISTIC ? LinearFitter.ALL_FACTORS : new TreeFitter();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
