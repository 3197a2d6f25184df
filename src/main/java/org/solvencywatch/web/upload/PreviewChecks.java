package org.solvencywatch.web.upload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.names.CodeNames;

/** Finds the warnings of an uploaded report. */
final class PreviewChecks {
    private PreviewChecks() {}

    /** The gravest first. A report that is left out has none. */
    static List<PreviewWarning> of(CompanyUpload.PlannedReport report, UploadEffect effect) {
        if (report.held().correction().omitted()) {
            return List.of();
        }
        List<PreviewWarning> warnings = new ArrayList<>(VersionChecks.of(report, effect));
        ReportContent content = report.content();
        CompanyId company = report.held().company();
        if (company.failsCheckDigit()) {
            warnings.add(PreviewWarning.of(
                    PreviewWarning.Code.CHECK_DIGIT,
                    "{} fails its check digit, so no company has this code.",
                    "Контрольна цифра коду {} хибна, тож підприємства з таким кодом не існує.",
                    company));
        }
        if (!effect.isOnFile()) {
            warnings.add(PreviewWarning.of(
                    PreviewWarning.Code.NOT_ON_FILE,
                    "No report with the code {} is on file. If you expected one, check the code.",
                    "Звітів із кодом {} у системі немає. Якщо вони мали б бути, перевірте код.",
                    company));
        }
        otherName(content.name(), effect.namesOnFile()).ifPresent(warnings::add);
        SizeJumpCheck.of(
                        content.figures(),
                        effect.before().values(),
                        effect.after().values())
                .ifPresent(warnings::add);
        Assessment assessment = effect.assess(content.merged().period());
        if (assessment != null) {
            assessment.quality().stream()
                    .filter(fault -> fault.code() != QualityFault.Code.CHECK_DIGIT)
                    .map(PreviewChecks::ofFault)
                    .forEach(warnings::add);
        }
        warnings.sort(Comparator.comparing(PreviewWarning::code));
        return warnings;
    }

    /** Any name that the company has had will do, since an old report can carry a former one. */
    private static Optional<PreviewWarning> otherName(@Nullable String name, List<String> onFile) {
        if (name == null
                || onFile.isEmpty()
                || onFile.stream().anyMatch(known -> CompanyNameMatcher.same(name, known))) {
            return Optional.empty();
        }
        return Optional.of(PreviewWarning.of(
                PreviewWarning.Code.NAME_DIFFERS,
                "This code is on file as {}, but the report says {}. Check the code.",
                "У системі цей код має {}, а у звіті вказано {}. Перевірте код.",
                onFile.get(0),
                name));
    }

    private static PreviewWarning ofFault(QualityFault fault) {
        Text words = fault.message().capitalised();
        return new PreviewWarning(
                PreviewWarning.Code.QUALITY,
                fault.column() == null
                        ? Text.plain("{}.", words)
                        : Text.plain("{} ({}).", words, CodeNames.columnName(fault.column())));
    }
}
