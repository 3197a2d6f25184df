package org.solvencywatch.web.upload;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Assessment;

/**
 * One uploaded report as it was read and corrected, and what publishing the whole upload would make of it.
 *
 * @param level null where it is left out, or withdraws its period
 * @param standingBefore null where the company has no report on file
 * @param warnings the gravest first
 */
public record ReportPreview(
        int id,
        ReportCorrection asRead,
        ReportCorrection correction,
        ReportContent content,
        @Nullable Level level,
        @Nullable String nameOnFile,
        @Nullable Standing standingBefore,
        Standing standingAfter,
        List<PreviewWarning> warnings) {

    static ReportPreview of(CompanyUpload.PlannedReport report, UploadEffect effect) {
        HeldReport held = report.held();
        ReportCorrection correction = held.correction();
        Assessment assessment = correction.omitted() ? null : effect.assess(correction.period());
        return new ReportPreview(
                held.id(),
                held.asRead(),
                correction,
                report.content(),
                assessment == null ? null : assessment.level(),
                effect.namesOnFile().stream().findFirst().orElse(null),
                effect.standingBefore(),
                effect.standingAfter(),
                PreviewChecks.of(report, effect));
    }

    public boolean isCorrected() {
        return !correction.equals(asRead);
    }

    /** Whether the user has a choice to make about the version on file. */
    public boolean mayOverrule() {
        return correction.overrule() || warnings.stream().anyMatch(each -> each.code() == PreviewWarning.Code.LOSES);
    }

    public StatementTotals totals() {
        return StatementTotals.of(content.figures());
    }

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("company_id", correction.company().value())
                .put("company_name", content.name())
                .put("name_on_file", nameOnFile)
                .put("period", correction.period().toString())
                .put("filings", content.filings());
        content.places().stream().map(place -> place.in(Language.EN)).forEach(json.putArray("places")::add);
        content.units().stream().map(AmountUnit::toString).forEach(json.putArray("units")::add);
        content.merged().inForce().keySet().stream().map(Form::field).forEach(json.putArray("statements")::add);
        StatementTotals totals = totals();
        json.put("assets", totals.assets())
                .put("liabilities", totals.liabilities())
                .put("equity", totals.equity())
                .put("sales", totals.sales())
                .put("net_result", totals.netResult())
                .put("level", Objects.toString(level, null))
                .put("previous_standing", Objects.toString(standingBefore, null))
                .put("standing", standingAfter.name());
        ArrayNode list = json.putArray("warnings");
        warnings.forEach(warning -> list.addObject()
                .put("code", warning.code().name())
                .put("message", warning.message().in(Language.EN)));
        return json;
    }
}
