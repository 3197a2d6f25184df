package org.solvencywatch.report;

import java.util.List;
import java.util.Locale;
import org.solvencywatch.analysis.figures.Balance;
import org.solvencywatch.analysis.level.Start;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.quality.Fault;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.monitor.Assessment;

/** A company's assessments as a verdict to read: the figures, their norms, and which test decided. */
public final class VerdictText {
    public static final String FOOTER =
            "Amounts are in thousands of hryvnias. These are signs of insolvency, not a legal finding. Rules: ";

    private static final String INDENT = "    ";

    private VerdictText() {}

    /** The assessments are one company's, oldest first, and at least one. */
    public static String of(List<Assessment> assessments) {
        Assessment latest = assessments.get(assessments.size() - 1);
        StringBuilder text = new StringBuilder(latest.company().value());
        if (latest.name() != null) {
            text.append("  ").append(Excerpt.oneLine(latest.name()));
        }
        if (latest.kved() != null) {
            text.append("  KVED ").append(Excerpt.oneLine(latest.kved().code()));
        }
        text.append("\nStanding: ").append(latest.standing()).append('\n');
        assessments.forEach(assessment -> period(assessment, text));
        return text.toString();
    }

    private static void period(Assessment assessment, StringBuilder text) {
        text.append("\n  ").append(assessment.period()).append("  ").append(assessment.level());
        if (assessment.outlook() != null) {
            text.append("  outlook ").append(assessment.outlook());
        }
        text.append('\n');
        Verdict verdict = assessment.verdict();
        if (verdict != null) {
            figures(verdict, text);
        }
        text.append(Wrap.of(assessment.explanation(), INDENT));
        for (Fault fault : assessment.quality()) {
            String where = fault.column() == null ? "" : " in " + fault.column();
            text.append(Wrap.of("Fault " + fault.code() + where + ": " + fault.message(), INDENT));
        }
    }

    private static void figures(Verdict verdict, StringBuilder text) {
        Balance end = verdict.closing();
        Rules rules = verdict.rules();
        row(text, "Пп = 1030 + 1035 + 1160 + 1165 - 1695", Numbers.thousands(end.pp()), "≥ 0", verdict.isShort());
        Start start = verdict.start();
        if (start != null) {
            row(
                    text,
                    "Пп on " + start.date(),
                    Numbers.thousands(start.balance().pp()),
                    "≥ 0",
                    verdict.isShortAtStart());
        }
        row(
                text,
                "Кп = 1195 / 1695",
                Numbers.ratio(end.kp(), rules.coverage(), rules.supercriticalCoverage()),
                "≥ " + rules.coverage(),
                verdict.hasLowCoverage());
        row(
                text,
                "Кз = (1495 - 1095) / 1195",
                Numbers.ratio(end.kz(), rules.ownFunds()),
                "≥ " + rules.ownFunds(),
                verdict.hasLowOwnFunds());
        Long result = verdict.annualResult();
        if (result != null) {
            row(text, "Net result = 2350 - 2355", Numbers.thousands(result), "> 0", result <= 0);
        }
    }

    private static void row(StringBuilder text, String name, String value, String norm, boolean missed) {
        text.append(String.format(
                Locale.ROOT, "%s%-38s %16s   norm %-6s %s\n", INDENT, name, value, norm, missed ? "not met" : "met"));
    }
}
