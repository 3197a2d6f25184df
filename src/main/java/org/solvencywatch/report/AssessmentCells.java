package org.solvencywatch.report;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.LevelVerdict;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;

/** Formats an assessment's figures for text tables. */
final class AssessmentCells {
    static final Text MODELS_LEGEND = Text.of(
            "Models: how many show high risk, of those that have a score.",
            "Моделі: скільки з розрахованих вказують на високий ризик.");

    static final Text SUSPECT_LEGEND = Text.of(
            "* The amounts are suspect: this report or the one before it may be in the wrong unit.",
            "* Суми сумнівні: цей або попередній звіт, можливо, складено не в тій одиниці виміру.");

    private AssessmentCells() {}

    static Text pp(Assessment assessment) {
        LevelVerdict verdict = assessment.verdict();
        return verdict == null
                ? NumberText.NO_VALUE
                : NumberText.thousands(verdict.closing().pp());
    }

    /** Marked where its amounts are suspect, as {@link #SUSPECT_LEGEND} explains. */
    static Text period(Assessment assessment) {
        return Text.plain(assessment.hasSuspectUnit() ? "{}*" : "{}", assessment.period());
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

    static Text signals(Assessment assessment) {
        return Text.join(
                "; ",
                assessment.diagnosis().signals().stream()
                        .map(raised -> raised.signal().name())
                        .toList());
    }

    /** One name and a count, since all the names would not fit a line. An unsupported signal is named last. */
    static Text signalsInBrief(Assessment assessment) {
        List<RaisedSignal> signals = assessment.diagnosis().signals();
        return signals.stream()
                .map(RaisedSignal::signal)
                .min(Comparator.comparing(signal -> signal.evidence() == SignalEvidence.UNSUPPORTED))
                .map(first -> signals.size() == 1
                        ? first.name()
                        : Text.of("{} and {} more", "{} і ще {}", first.name(), signals.size() - 1))
                .orElse(Text.NONE);
    }
}
