package org.solvencywatch.report;

import java.util.List;
import java.util.Map;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.i18n.Language;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** The report on one company that an analyst attaches to a case. */
public final class CompanyReport {
    private CompanyReport() {}

    /** The assessments are one company's, oldest first, and at least one. */
    public static String of(List<Assessment> assessments, Language language) {
        Assessment latest = assessments.get(assessments.size() - 1);
        Assessment focus = assessments.stream()
                .filter(each -> each.verdict() != null)
                .reduce((older, newer) -> newer)
                .orElse(latest);
        TextDocument page = new TextDocument(language);
        page.line(Text.plain(
                "{}{}{}",
                latest.company(),
                latest.name() == null ? "" : "  " + latest.name(),
                latest.kved() == null ? "" : Text.of("  KVED {}", "  КВЕД {}", latest.kved())));
        page.line(Text.of("Standing: {}, as of {}", "Стан: {}, за {}", latest.standing(), latest.period()));

        page.heading(Text.of("Verdict for {}: {}", "Висновок за {}: {}", focus.period(), focus.level()));
        VerdictSection.write(focus, page);
        PeriodDiagnosis diagnosis = focus.diagnosis();
        if (diagnosis.priority() != null) {
            page.heading(Text.of("Priority", "Пріоритет"));
            PrioritySections.priority(diagnosis.priority(), page);
        }
        if (diagnosis.recovery() != null) {
            page.heading(Text.of("What creditors would get", "Що отримали б кредитори"));
            PrioritySections.recovery(diagnosis.recovery(), page);
        }
        page.heading(Text.of("Trend", "Динаміка"));
        trend(assessments, page);
        page.heading(Text.of("Signals", "Сигнали"));
        DiagnosisSections.signals(focus, page);
        page.heading(Text.of("Bankruptcy models", "Моделі банкрутства"));
        DiagnosisSections.models(focus, page);
        if (focus.verdict() != null) {
            page.heading(Text.of("Classes", "Класи"));
            DiagnosisSections.classes(focus, page);
        }
        page.heading(Text.of("Structure and change", "Структура та зміни"));
        FigureSections.structure(focus.accounts(), page);
        page.heading(Text.of("Ratios", "Коефіцієнти"));
        FigureSections.ratios(focus.accounts(), Map.of(), page);
        if (assessments.size() > 1) {
            page.heading(Text.of("Other periods", "Інші періоди"));
            assessments.stream()
                    .filter(each -> !each.period().equals(focus.period()))
                    .forEach(each -> brief(each, page));
        }
        page.footer(latest.rules());
        return page.toString();
    }

    public static void trend(List<Assessment> assessments, TextDocument page) {
        TextTable table = page.table("<<>>>>><>>")
                .headings(
                        Text.of("Period", "Період"),
                        Text.of("Level", "Рівень"),
                        "Пп",
                        "Кп",
                        "Кз",
                        Text.of("Sales", "Дохід"),
                        Text.of("Net", "Результат"),
                        Text.of("Basis", "Основа"),
                        Text.of("Models", "Моделі"),
                        Text.of("Signals", "Сигнали"));
        for (Assessment each : assessments) {
            PeriodDiagnosis diagnosis = each.diagnosis();
            table.row(
                    each.period(),
                    each.level(),
                    AssessmentCells.pp(each),
                    AssessmentCells.kp(each),
                    AssessmentCells.kz(each),
                    AssessmentCells.amount(diagnosis.sales()),
                    AssessmentCells.amount(diagnosis.netResult()),
                    diagnosis.basis(),
                    AssessmentCells.models(each),
                    diagnosis.signals().size());
        }
        page.add(table);
        page.paragraph(Text.of(
                "Sales and the net result are for twelve months. {}",
                "Дохід і чистий результат — за дванадцять місяців. {}",
                AssessmentCells.MODELS_LEGEND));
    }

    private static void brief(Assessment assessment, TextDocument page) {
        page.paragraph(Text.plain(
                "{}  {}{}",
                assessment.period(),
                assessment.level(),
                assessment.outlook() == null ? "" : ", " + assessment.outlook()));
        page.detail(assessment.explanation());
        if (!assessment.diagnosis().signals().isEmpty()) {
            page.detail(Text.of("Signals: {}.", "Сигнали: {}.", AssessmentCells.signals(assessment)));
        }
        assessment.quality().forEach(fault -> page.detail(VerdictSection.words(fault)));
    }
}
