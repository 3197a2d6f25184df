package org.solvencywatch.report.names;

import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.i18n.Text;

/** The three statutory indicators, named in full for the place where each first appears. */
public final class IndicatorNames {
    public static final Text PP = of("pp");
    public static final Text KP = of("kp");
    public static final Text KZ = of("kz");

    /** For a report that goes on to use the abbreviations alone. */
    public static final Text LEGEND = Text.plain("{}. {}. {}.", PP, KP, KZ);

    private IndicatorNames() {}

    private static Text of(String term) {
        return Ratios.figure(term).name().capitalised();
    }
}
