package org.solvencywatch.text;

import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.i18n.Text;

/** The names of the levels of solvency, which the backtest shares with the reports and pages. */
public final class LevelNames {
    private LevelNames() {}

    public static Text of(Level level) {
        return switch (level) {
            case UNKNOWN -> Text.of("Not assessed", "Не оцінено");
            case SOLVENT -> Text.of("No signs of insolvency", "Ознак неплатоспроможності немає");
            case CURRENT -> Text.of("Liquidity shortfall", "Поточна неплатоспроможність");
            case CRITICAL -> Text.of("Critical insolvency", "Критична неплатоспроможність");
            case SUPERCRITICAL -> Text.of("Supercritical insolvency", "Надкритична неплатоспроможність");
        };
    }
}
