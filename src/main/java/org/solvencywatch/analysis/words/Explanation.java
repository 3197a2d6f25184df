package org.solvencywatch.analysis.words;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.figures.Balance;
import org.solvencywatch.analysis.figures.Fraction;
import org.solvencywatch.analysis.level.Position;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.level.Start;
import org.solvencywatch.analysis.level.StartBasis;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.rules.Norm;

/** Says which test decided a level, with the figures against their norms. */
public final class Explanation {
    private Explanation() {}

    /** The level and, where it comes from an earlier year, the standing. */
    public static String of(Position position) {
        Verdict latest = position.latest();
        if (!position.isCarriedOver()) {
            return of(latest);
        }
        return of(latest) + " The standing is supercritical, carried over from the annual report for "
                + position.source().period().year() + " (" + supercriticalTests(position.source())
                + "), because still " + kp(latest, latest.rules().supercriticalCoverage()) + ".";
    }

    /** For a period that has no level of its own; {@code position} is what the earlier ones left. */
    public static String ofUnknown(boolean hasBalance, @Nullable Position position) {
        String cause = hasBalance ? "No level: the balance is empty." : "No level: there is no balance.";
        return Position.standingOf(position) == Standing.NONE
                ? cause
                : cause + " The standing is that of "
                        + requireNonNull(position).latest().period() + ".";
    }

    private static String of(Verdict verdict) {
        String kp = kp(verdict, verdict.rules().coverage());
        String kz = kz(verdict);
        return switch (verdict.level()) {
            case SUPERCRITICAL ->
                "Signs of supercritical insolvency: " + supercriticalTests(verdict) + ". Also " + pp(verdict.closing())
                        + "; " + kz + ".";
            case CRITICAL ->
                "Signs of critical insolvency: " + pp(verdict.closing()) + ", and " + atStart(verdict) + "; " + kp
                        + "; " + kz + "." + whyNotSupercritical(verdict);
            case CURRENT ->
                "Signs of current insolvency: " + pp(verdict.closing()) + ". " + whyNotCritical(verdict, kp, kz)
                        + whyNotSupercritical(verdict);
            case SOLVENT, UNKNOWN ->
                "No signs of insolvency: " + pp(verdict.closing()) + ". Also " + kp + "; " + kz + "."
                        + whyNotSupercritical(verdict);
        };
    }

    private static String whyNotCritical(Verdict verdict, String kp, String kz) {
        List<String> saving = new ArrayList<>();
        List<String> failing = new ArrayList<>();
        (verdict.isShortAtStart() ? failing : saving).add(atStart(verdict));
        (verdict.hasLowCoverage() ? failing : saving).add(kp);
        (verdict.hasLowOwnFunds() ? failing : saving).add(kz);
        return "Not critical, because " + String.join(" and ", saving)
                + (failing.isEmpty() ? "." : ", although " + String.join(" and ", failing) + ".");
    }

    /** Worth saying only where the balance alone would make an annual report supercritical. */
    private static String whyNotSupercritical(Verdict verdict) {
        if (!verdict.period().isAnnual() || !verdict.isUncovered()) {
            return "";
        }
        Long result = verdict.annualResult();
        return result == null
                ? " Whether it is supercritical depends on the income statement, which is not on file."
                : " Not supercritical, because the net result " + Numbers.thousands(result) + " > 0.";
    }

    private static String supercriticalTests(Verdict verdict) {
        return kp(verdict, verdict.rules().supercriticalCoverage()) + " and the year's net result "
                + Numbers.thousands(requireNonNull(verdict.annualResult())) + " ≤ 0";
    }

    private static String atStart(Verdict verdict) {
        Start start = verdict.start();
        if (start == null) {
            return "no balance is known for the start of the quarter";
        }
        return pp(start.balance()) + " on " + start.date()
                + (verdict.startBasis() == StartBasis.EARLIER ? " (standing in for the start of the quarter)" : "");
    }

    private static String pp(Balance balance) {
        return "Пп " + Numbers.thousands(balance.pp()) + (balance.pp() < 0 ? " < 0" : " ≥ 0");
    }

    private static String kp(Verdict verdict, Norm norm) {
        return against("Кп", verdict.closing().kp(), norm, "current assets", "current liabilities");
    }

    private static String kz(Verdict verdict) {
        return against(
                "Кз", verdict.closing().kz(), verdict.rules().ownFunds(), "own working capital", "current assets");
    }

    /** A ratio with no value is still tested, cross-multiplied, so that form of the test is shown. */
    private static String against(String name, Fraction ratio, Norm norm, String top, String bottom) {
        String sign = ratio.isBelow(norm) ? " < " : " ≥ ";
        if (ratio.hasValue()) {
            return name + " " + Numbers.ratio(ratio, norm) + sign + norm;
        }
        return top + " " + Numbers.thousands(ratio.numerator()) + sign + norm + " × " + bottom + " "
                + Numbers.thousands(ratio.denominator()) + " (" + name + " has no value)";
    }
}
