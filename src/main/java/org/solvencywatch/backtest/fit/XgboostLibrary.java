package org.solvencywatch.backtest.fit;

import java.util.Objects;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;

/** Whether XGBoost's native library, which the jar carries, loads on this machine. Only fitting trees needs it. */
public final class XgboostLibrary {
    /** Why it does not load, and what to install; null where it loads. */
    public static final @Nullable String PROBLEM = tryToLoad();

    private XgboostLibrary() {}

    private static @Nullable String tryToLoad() {
        try {
            new DMatrix(new float[] {0}, 1, 1, Float.NaN).dispose();
            return null;
        } catch (XGBoostError | LinkageError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            return "XGBoost's native library did not load ("
                    + SafeText.oneLine(Objects.requireNonNullElse(cause.getMessage(), cause.toString()))
                    + "). Install the OpenMP runtime: 'apt-get install libgomp1' on Debian and Ubuntu,"
                    + " 'dnf install libgomp' on Fedora, 'brew install libomp' on macOS, or the Visual C++"
                    + " Redistributable on Windows. It also needs a temporary folder that may hold programs,"
                    + " and on Linux glibc.";
        }
    }
}
