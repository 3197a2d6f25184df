package org.solvencywatch.report.names;

import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.i18n.Text;

/** What people read for the verdict that a page or a sheet leads with, and for its age. */
public final class VerdictNames {
    private VerdictNames() {}

    public static Text of(SummaryVerdict verdict) {
        return switch (verdict) {
            case NO_SIGNS -> CodeNames.of(Level.SOLVENT);
            case NOT_ASSESSED -> CodeNames.of(Level.UNKNOWN);
            case SHORTFALL -> CodeNames.of(Level.CURRENT);
            case UNDECIDED -> Text.of("Possibly critical", "Можлива критична неплатоспроможність");
            case ASSETS_GONE -> Text.of("Almost all assets gone", "Майже всі активи вибули");
            case CRITICAL, SUPERCRITICAL -> CodeNames.of(verdict.standing());
        };
    }

    public static Text of(Freshness freshness) {
        return switch (freshness) {
            case RECENT -> Text.of("Up to date", "Актуальний звіт");
            case OLD -> Text.of("Old, like the rest of the data", "Застарілий, як і решта даних");
            case BEHIND -> Text.of("No recent report", "Немає свіжого звіту");
        };
    }

    /** Such as "3 yr 11 mo old". */
    public static Text age(long months) {
        if (months < 12) {
            return months == 0
                    ? Text.of("under a month old", "менше місяця тому")
                    : Text.of("{} mo old", "{} міс. тому", months);
        }
        return months % 12 == 0
                ? Text.of("{} yr old", "{} р. тому", months / 12)
                : Text.of("{} yr {} mo old", "{} р. {} міс. тому", months / 12, months % 12);
    }
}
