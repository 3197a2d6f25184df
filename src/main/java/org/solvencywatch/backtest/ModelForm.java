package org.solvencywatch.backtest;

import java.util.Locale;
import org.solvencywatch.backtest.fit.LinearFitter;
import org.solvencywatch.backtest.fit.RankingFitter;
import org.solvencywatch.backtest.fit.TreeFitter;
import org.solvencywatch.i18n.Text;

/** The forms of priority model that can be fitted, the simplest first. */
public enum ModelForm {
    LOGISTIC,
    TREES;

    RankingFitter fitter() {
        return this == LOGISTIC ? LinearFitter.ALL_FACTORS : new TreeFitter();
    }

    Text words() {
        return this == LOGISTIC
                ? Text.of("logistic regression", "логістична регресія")
                : Text.of("boosted trees", "градієнтний бустинг дерев");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
