package org.solvencywatch.report;

import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.ratios.Ratios;

/** The three statutory indicators, named in full for the place where each first appears. */
public final class IndicatorNames {
    public static final Text PP = of("pp");
    public static final Text KP = of("kp");
    public static final Text KZ = of("kz");

    private IndicatorNames() {}

    private static Text of(String term) {
        return Ratios.figure(term).name().capitalised();
    }
}
