package org.solvencywatch.report;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.quality.SuspectUnitCheck;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.report.names.IndicatorNames;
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
        page.line(Text.of(
                "Risk status as of {}: {}",
                "Статус ризику за {}: {}",
                latest.period(),
                CodeNames.of(latest.standing())));
        if (focus.hasSuspectUnit()) {
            page.paragraph(SuspectUnitCheck.caution(List.of(focus.period())));
        }

        page.heading(Text.of(
                "Solvency in the report for {}: {}",
                "Платоспроможність за звітом за {}: {}",
                focus.period(),
                CodeNames.of(focus.level())));
        VerdictSection.write(focus, page);
        PeriodDiagnosis diagnosis = focus.diagnosis();
        if (diagnosis.priority() != null) {
            page.heading(Text.of("Review priority", "Пріоритет розгляду"));
            PrioritySections.priority(diagnosis.priority(), page);
        }
        if (diagnosis.recovery() != null) {
            page.heading(Text.of("Indicative recovery for creditors", "Орієнтовне погашення вимог кредиторів"));
            PrioritySections.recovery(diagnosis.recovery(), page);
        }
        page.heading(Text.of("Trend", "Динаміка"));
        if (focus.verdict() == null) {
            page.paragraph(IndicatorNames.LEGEND);
        }
        trend(assessments, CodeNames::of, page);
        page.heading(Text.of("Signals", "Сигнали"));
        DiagnosisSections.signals(focus, page);
        page.heading(Text.of("Bankruptcy models", "Моделі банкрутства"));
        DiagnosisSections.models(focus, page);
        if (focus.verdict() != null) {
            page.heading(Text.of("Classes", "Класи"));
            DiagnosisSections.classes(focus, page);
            page.heading(BankClassSection.TITLE);
            BankClassSection.write(focus.accounts(), page);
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

    /** Its cells keep their codes, which a page shows as badges. */
    public static void trend(List<Assessment> assessments, TextDocument page) {
        trend(assessments, code -> code, page);
    }

    private static void trend(List<Assessment> assessments, UnaryOperator<Object> naming, TextDocument page) {
        TextTable table = page.table("<<>>>>><>>")
                .headings(
                        Text.of("Period", "Період"),
                        Text.of("Solvency", "Платоспроможність"),
                        "Пп",
                        "Кп",
                        "Кз",
                        Text.of("Sales", "Дохід"),
                        Text.of("Net result", "Результат"),
                        Text.of("12-month basis", "База 12 міс."),
                        Text.of("Models", "Моделі"),
                        Text.of("Signals", "Сигнали"));
        for (Assessment each : assessments) {
            PeriodDiagnosis diagnosis = each.diagnosis();
            table.row(
                    AssessmentCells.period(each),
                    naming.apply(each.level()),
                    AssessmentCells.pp(each),
                    AssessmentCells.kp(each),
                    AssessmentCells.kz(each),
                    AssessmentCells.amount(diagnosis.sales()),
                    AssessmentCells.amount(diagnosis.netResult()),
                    diagnosis.basis() == null ? null : naming.apply(diagnosis.basis()),
                    AssessmentCells.models(each),
                    diagnosis.signals().size());
        }
        page.add(table);
        page.paragraph(Text.of(
                "Sales and the net result are for twelve months. {}",
                "Дохід і чистий результат — за дванадцять місяців. {}",
                AssessmentCells.MODELS_LEGEND));
        if (assessments.stream().anyMatch(Assessment::hasSuspectUnit)) {
            page.paragraph(AssessmentCells.SUSPECT_LEGEND);
        }
    }

    private static void brief(Assessment assessment, TextDocument page) {
        page.paragraph(Text.plain("{}  {}", assessment.period(), CodeNames.of(assessment.level())));
        page.detail(assessment.explanation());
        if (assessment.outlook() != null) {
            page.detail(VerdictSection.sentence(assessment.outlook()));
        }
        if (!assessment.diagnosis().signals().isEmpty()) {
            page.detail(Text.of("Signals: {}.", "Сигнали: {}.", AssessmentCells.signals(assessment)));
        }
        assessment.quality().forEach(fault -> page.detail(VerdictSection.words(fault)));
    }
}
