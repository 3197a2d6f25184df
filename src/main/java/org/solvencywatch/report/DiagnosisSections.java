package org.solvencywatch.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.catalogue.Diagnosis;
import org.solvencywatch.analysis.classes.Classes;
import org.solvencywatch.analysis.classes.Classification;
import org.solvencywatch.analysis.classes.Grade;
import org.solvencywatch.analysis.classes.Label;
import org.solvencywatch.analysis.models.Models;
import org.solvencywatch.analysis.models.Score;
import org.solvencywatch.analysis.models.Zone;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.layout.Page;
import org.solvencywatch.layout.TextTable;
import org.solvencywatch.monitor.Assessment;

/** The signals, models and classes of one period, for the company report. */
public final class DiagnosisSections {
    static final Text APPROXIMATE = Text.of(
            "~ is approximate: the pre-tax result stands in for the operating one.",
            "~ наближено: замість операційного результату взято результат до оподаткування.");

    private DiagnosisSections() {}

    static void signals(Assessment assessment, Page page) {
        List<Finding> signals = assessment.diagnosis().signals();
        if (signals.isEmpty()) {
            page.paragraph(Text.of("None.", "Немає."));
        }
        for (Finding finding : signals) {
            page.paragraph(Text.plain(
                    "{}  {}{}",
                    finding.signal().tier(),
                    finding.code(),
                    finding.evidence().approximate() ? " ~" : ""));
            page.detail(finding.message());
        }
    }

    static void models(Assessment assessment, Page page) {
        Diagnosis diagnosis = assessment.diagnosis();
        Text model = Text.of("Model", "Модель");
        TextTable scores = page.table("<><<")
                .headings(model, Text.of("Score", "Оцінка"), Text.of("Risk", "Ризик"), Text.of("Zone", "Зона"));
        TextTable factors = page.table("<<").headings(model, Text.of("Factors", "Чинники"));
        for (Score score : diagnosis.models().values()) {
            Zone zone = score.zone();
            if (zone == null) {
                scores.row(
                        score.model().name(),
                        Numbers.NO_VALUE,
                        null,
                        requireNonNull(score.gap()).words());
            } else {
                scores.row(
                        score.model().name(),
                        marked(score.shown(assessment.rules()), score.approximate()),
                        zone.risk(),
                        ScoreText.zone(score, zone));
                factors.row(score.model().name(), figures(score.factors()));
            }
        }
        page.add(scores);
        if (diagnosis.modelsScored() > 0) {
            page.gap();
            page.add(factors);
            page.gap();
        }
        notesOnModels(assessment).forEach(page::paragraph);
    }

    /** What the scores rest on, and what qualifies them. */
    public static List<Text> notesOnModels(Assessment assessment) {
        Diagnosis diagnosis = assessment.diagnosis();
        List<Text> notes = new ArrayList<>();
        if (diagnosis.basis() != null) {
            notes.add(Text.of("Twelve months: {}.", "Дванадцять місяців: {}.", diagnosis.basis().words));
        }
        if (diagnosis.models().values().stream().anyMatch(Score::approximate)) {
            notes.add(APPROXIMATE);
        }
        if (!Models.suit(assessment.kved())) {
            notes.add(Text.of("Take care: each was {}.", "Увага: кожну {}.", Models.FINANCIAL_FIRM));
        }
        return notes;
    }

    static void classes(Assessment assessment, Page page) {
        TextTable table = page.table("<<><")
                .headings(
                        Text.of("Classification", "Класифікація"),
                        Text.of("Class", "Клас"),
                        Text.of("Score", "Оцінка"),
                        Text.of("Meaning", "Зміст"));
        for (Classification classification : Classes.ALL) {
            Grade grade = requireNonNull(assessment.diagnosis().classes().get(classification.id()));
            Label label = grade.label();
            Text name = classification.name().capitalised();
            if (label == null) {
                table.row(
                        name,
                        Numbers.NO_VALUE,
                        null,
                        requireNonNull(grade.gap()).words());
            } else {
                table.row(
                        name,
                        label.code(),
                        grade.score() == null ? null : marked(brief(grade.score()), grade.approximate()),
                        label.words());
                grade.notes().forEach(note -> table.row(null, null, null, note));
            }
        }
        page.add(table);
    }

    static Text marked(Text value, boolean approximate) {
        return approximate ? Text.plain("~{}", value) : value;
    }

    private static Text figures(Map<String, Double> figures) {
        return Text.join(
                "  ",
                figures.entrySet().stream()
                        .map(each -> Text.plain("{} {}", each.getKey(), brief(each.getValue())))
                        .toList());
    }

    /** To three decimals at most. */
    public static Text brief(double value) {
        return Numbers.of(BigDecimal.valueOf(value)
                .setScale(Numbers.RATIO_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros());
    }
}
