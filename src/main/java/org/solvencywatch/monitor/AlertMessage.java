package org.solvencywatch.monitor;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.words.Explanation;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;

/** Words an alert so that a risk officer can act on it without a look-up. */
final class AlertMessage {
    private AlertMessage() {}

    static String of(Alert alert) {
        String who = alert.name() == null
                ? "Company " + alert.company()
                : Excerpt.oneLine(alert.name()) + " (" + alert.company() + ")";
        return who + " " + change(alert) + " after " + cause(alert) + ". "
                + figures(alert.position(), alert.filedFor());
    }

    private static String change(Alert alert) {
        String now = alert.standing().name().toLowerCase(Locale.ROOT);
        String before = alert.previous().name().toLowerCase(Locale.ROOT);
        return switch (alert.kind()) {
            case RAISED -> "is " + now;
            case ESCALATED -> "has worsened from " + before + " to " + now;
            case EASED -> "has eased from " + before + " to " + now;
            case RESOLVED -> "is no longer " + before;
            case RETRACTED -> "has its " + before + " alert retracted";
        };
    }

    private static String cause(Alert alert) {
        return switch (alert.cause()) {
            case NEW_PERIOD -> "its report for " + alert.filedFor();
            case LATE_FILING -> "a late report for " + alert.filedFor();
            case CORRECTION -> "a correction of its report for " + alert.filedFor();
            case WITHDRAWAL -> "the withdrawal of its report for " + alert.filedFor();
            case RULES_CHANGED -> "a change of the rules";
        };
    }

    private static String figures(@Nullable Position position, Period filedFor) {
        if (position == null) {
            return "No period with a known level is left.";
        }
        Verdict latest = position.latest();
        String asOf =
                latest.period().equals(filedFor) ? "" : "Its latest period with a level is " + latest.period() + ". ";
        return asOf + Explanation.of(position) + " Liabilities "
                + Numbers.thousands(latest.closing().liabilities()) + ". Amounts are in thousands of hryvnias.";
    }
}
