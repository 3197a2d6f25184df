package org.solvencywatch.report;

import static java.util.stream.Collectors.joining;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.i18n.NumberText;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.monitor.Assessment;

/** Formats an assessment's figures for text tables. */
final class AssessmentCells {
    static final Text MODELS_LEGEND = Text.of(
            "Models: how many say high risk, of those that have a score.",
            "Моделі: скільки з розрахованих вказують на високий ризик.");

    private AssessmentCells() {}

    static Text pp(Assessment assessment) {
        LevelVerdict verdict = assessment.verdict();
        return verdict == null
                ? NumberText.NO_VALUE
                : NumberText.thousands(verdict.closing().pp());
    }

    static Text kp(Assessment assessment) {
        LevelVerdict verdict = assessment.verdict();
        return verdict == null
                ? NumberText.NO_VALUE
                : verdict.closing()
                        .kp()
                        .format(verdict.rules().coverage(), verdict.rules().supercriticalCoverage());
    }

    static Text kz(Assessment assessment) {
        LevelVerdict verdict = assessment.verdict();
        return verdict == null
                ? NumberText.NO_VALUE
                : verdict.closing().kz().format(verdict.rules().ownFunds());
    }

    static Text priority(Assessment assessment) {
        Priority priority = assessment.diagnosis().priority();
        return priority == null ? NumberText.NO_VALUE : priority.format();
    }

    static Text amount(@Nullable Double thousands) {
        return thousands == null ? NumberText.NO_VALUE : NumberText.thousands(Hryvnias.ofThousands(thousands));
    }

    static String models(Assessment assessment) {
        return assessment.diagnosis().highRiskModels() + "/"
                + assessment.diagnosis().modelsScored();
    }

    static String signals(Assessment assessment) {
        return assessment.diagnosis().signals().stream().map(RaisedSignal::code).collect(joining(", "));
    }
}
