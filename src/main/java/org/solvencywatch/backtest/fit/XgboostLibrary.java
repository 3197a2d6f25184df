package org.solvencywatch.backtest.fit;

import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.jspecify.annotations.Nullable;

/** Whether XGBoost's native library, which the jar carries, loads on this machine. Only fitting trees needs it. */
public final class XgboostLibrary {
    public static final String WHAT_TO_INSTALL =
            "Install the OpenMP runtime: 'apt-get install libgomp1' on Debian and Ubuntu,"
                    + " 'dnf install libgomp' on Fedora, 'brew install libomp' on macOS, or the Visual C++"
                    + " Redistributable on Windows. It also needs a temporary folder that may hold programs,"
                    + " and on Linux glibc.";

    private XgboostLibrary() {}

    /** Null where it loads. */
    public static @Nullable Throwable loadFailure() {
        try {
            new DMatrix(new float[] {0}, 1, 1, Float.NaN).dispose();
            return null;
        } catch (XGBoostError | LinkageError e) {
            return e;
        }
    }
}
