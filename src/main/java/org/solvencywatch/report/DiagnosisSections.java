package org.solvencywatch.report;

import static java.util.Objects.requireNonNull;
import static org.solvencywatch.i18n.NumberText.NO_VALUE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.classification.ClassLabel;
import org.solvencywatch.analysis.classification.Classification;
import org.solvencywatch.analysis.classification.Classifications;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.models.ModelZone;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** The signals, models and classes of one period, for the company report. */
public final class DiagnosisSections {
    public static final Text APPROXIMATE = Text.of(
            "~ is approximate: the pre-tax result stands in for the operating one.",
            "~ наближено: замість операційного результату взято результат до оподаткування.");

    private DiagnosisSections() {}

    static void signals(Assessment assessment, TextDocument page) {
        List<RaisedSignal> signals = assessment.diagnosis().signals();
        if (signals.isEmpty()) {
            page.paragraph(Text.of("None.", "Немає."));
        }
        for (RaisedSignal raised : signals) {
            page.paragraph(Text.plain(
                    "[{}{}] {}",
                    CodeNames.of(raised.signal().tier()),
                    raised.trigger().approximate() ? " ~" : "",
                    raised.message()));
            page.detail(raised.signal().evidenceText());
        }
    }

    static void models(Assessment assessment, TextDocument page) {
        PeriodDiagnosis diagnosis = assessment.diagnosis();
        Text model = Text.of("Model", "Модель");
        TextTable scores = page.table("<><<")
                .headings(model, Text.of("Score", "Оцінка"), Text.of("Risk", "Ризик"), Text.of("Zone", "Зона"));
        TextTable factors = page.table("<<").headings(model, Text.of("Factors", "Чинники"));
        for (ModelScore score : diagnosis.models().values()) {
            ModelZone zone = score.zone();
            if (zone == null) {
                scores.row(
                        score.model().name(),
                        NO_VALUE,
                        null,
                        requireNonNull(score.missing()).text());
            } else {
                scores.row(
                        score.model().name(),
                        marked(score.format(assessment.rules()), score.approximate()),
                        CodeNames.of(zone.risk()),
                        ModelScoreText.zone(score, zone));
                factors.row(
                        score.model().name(),
                        Text.join("  ", figures(score, score.model().factors(), factor -> Text.plain(factor.id()))));
                figures(score, score.model().extras(), NamedFormula::name).forEach(extra -> factors.row(null, extra));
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

    /** Footnotes to the models' scores: the twelve-month basis and any caveats. */
    public static List<Text> notesOnModels(Assessment assessment) {
        PeriodDiagnosis diagnosis = assessment.diagnosis();
        List<Text> notes = new ArrayList<>();
        if (diagnosis.basis() != null) {
            notes.add(Text.of(
                    "Figures for twelve months: {}.", "Показники за дванадцять місяців: {}.", diagnosis.basis().words));
        }
        TwelveMonthFlows flows = assessment.accounts().flows();
        Text caution = flows == null ? null : flows.caution();
        if (caution != null) {
            notes.add(caution);
        }
        if (diagnosis.models().values().stream().anyMatch(ModelScore::approximate)) {
            notes.add(APPROXIMATE);
        }
        if (!BankruptcyModels.applyTo(assessment.kved())) {
            notes.add(Text.of("Caution: each model was {}.", "Увага: кожну {}.", BankruptcyModels.FINANCIAL_FIRM));
        }
        return notes;
    }

    static void classes(Assessment assessment, TextDocument page) {
        TextTable table = page.table("<><")
                .headings(
                        Text.of("Classification", "Класифікація"),
                        Text.of("Score", "Оцінка"),
                        Text.of("Class", "Клас"));
        for (Classification classification : Classifications.ALL) {
            AssignedClass grade =
                    requireNonNull(assessment.diagnosis().classes().get(classification.id()));
            ClassLabel label = grade.label();
            Text name = classification.name().capitalised();
            if (label == null) {
                table.row(name, NO_VALUE, requireNonNull(grade.missing()).text());
            } else {
                table.row(
                        name,
                        grade.score() == null ? null : marked(brief(grade.score()), grade.approximate()),
                        label.withGrade());
                grade.notes().forEach(note -> table.row(null, null, note));
            }
        }
        page.add(table);
    }

    static Text marked(Text value, boolean approximate) {
        return approximate ? NumberText.approximate(value) : value;
    }

    private static List<Text> figures(
            ModelScore score, List<NamedFormula> figures, Function<NamedFormula, Text> label) {
        return figures.stream()
                .filter(each -> score.factors().containsKey(each.id()))
                .map(each -> Text.plain(
                        "{} {}",
                        label.apply(each),
                        brief(requireNonNull(score.factors().get(each.id())))))
                .toList();
    }

    /** To three decimals at most. */
    public static Text brief(double value) {
        return NumberText.of(BigDecimal.valueOf(value)
                .setScale(NumberText.RATIO_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros());
    }
}
