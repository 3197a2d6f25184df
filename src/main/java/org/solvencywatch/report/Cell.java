package org.solvencywatch.report;

import static java.util.stream.Collectors.joining;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.level.Verdict;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.monitor.Assessment;

/** An assessment's figures as the text tables show them. */
final class Cell {
    static final Text MODELS_LEGEND = Text.of(
            "Models: how many say high risk, of those that have a score.",
            "Моделі: скільки з розрахованих вказують на високий ризик.");

    private Cell() {}

    static Text pp(Assessment assessment) {
        Verdict verdict = assessment.verdict();
        return verdict == null
                ? Numbers.NO_VALUE
                : Numbers.thousands(verdict.closing().pp());
    }

    static Text kp(Assessment assessment) {
        Verdict verdict = assessment.verdict();
        return verdict == null
                ? Numbers.NO_VALUE
                : verdict.closing()
                        .kp()
                        .shown(verdict.rules().coverage(), verdict.rules().supercriticalCoverage());
    }

    static Text kz(Assessment assessment) {
        Verdict verdict = assessment.verdict();
        return verdict == null
                ? Numbers.NO_VALUE
                : verdict.closing().kz().shown(verdict.rules().ownFunds());
    }

    static Text priority(Assessment assessment) {
        Priority priority = assessment.diagnosis().priority();
        return priority == null ? Numbers.NO_VALUE : priority.shown();
    }

    static Text amount(@Nullable Double thousands) {
        return thousands == null ? Numbers.NO_VALUE : Numbers.thousands(Hryvnias.ofThousands(thousands));
    }

    static String models(Assessment assessment) {
        return assessment.diagnosis().modelsSayingHighRisk() + "/"
                + assessment.diagnosis().modelsScored();
    }

    static String signals(Assessment assessment) {
        return assessment.diagnosis().signals().stream().map(Finding::code).collect(joining(", "));
    }
}
