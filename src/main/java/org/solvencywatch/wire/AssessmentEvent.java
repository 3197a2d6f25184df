package org.solvencywatch.wire;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.catalogue.Diagnosis;
import org.solvencywatch.analysis.classes.Grade;
import org.solvencywatch.analysis.classes.Label;
import org.solvencywatch.analysis.formula.Gap;
import org.solvencywatch.analysis.models.Models;
import org.solvencywatch.analysis.models.Score;
import org.solvencywatch.analysis.models.Zone;
import org.solvencywatch.analysis.quality.Fault;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Lines;
import org.solvencywatch.monitor.Assessment;

/** The parts of an assessment's event. */
final class AssessmentEvent {
    private AssessmentEvent() {}

    static Event of(Assessment assessment, Language language) {
        Long net = assessment.netResult();
        Diagnosis diagnosis = assessment.diagnosis();
        Text warning = Models.suit(assessment.kved()) ? null : Models.FINANCIAL_FIRM;
        Event event = new Event(Topic.ASSESSMENTS.schema(), language)
                .put("company_id", assessment.company())
                .put("company_name", assessment.name())
                .put("kved", assessment.kved())
                .put("period", assessment.period())
                .put("standing", assessment.standing())
                .put("level", assessment.level())
                .put("net_result", net == null ? null : Hryvnias.toThousands(net))
                .put("outlook", assessment.outlook())
                .put("explanation", assessment.explanation())
                .put("facts", new TreeMap<>(assessment.facts()))
                .put("rules_version", assessment.rules().version())
                .put("flow_basis", diagnosis.basis())
                .put("sales_12m", diagnosis.sales())
                .put("net_result_12m", diagnosis.netResult())
                .put("ratios", diagnosis.ratios())
                .put("approximate_ratios", diagnosis.approximate())
                .putEach("quality", assessment.quality(), AssessmentEvent::fault)
                .putEach(
                        "models",
                        diagnosis.models(),
                        (model, score) -> score(model, score).put("warning", warning))
                .putEach("classes", diagnosis.classes(), AssessmentEvent::grade)
                .putEach("signals", diagnosis.signals(), AssessmentEvent::finding)
                .putOne("priority", diagnosis.priority(), PriorityEvent::priority)
                .putOne("recovery", diagnosis.recovery(), PriorityEvent::recovery);
        assessment
                .statements()
                .forEach((form, basis) -> event.put(form.field(), statement(event.child(form.field()), basis)));
        return event;
    }

    static void signal(Event event, Signal signal) {
        event.put("code", signal.code())
                .put("tier", signal.tier())
                .put("message", signal.name())
                .put("figures", Map.of())
                .put("approximate", false);
    }

    static void finding(Event event, Finding finding) {
        event.put("code", finding.code())
                .put("tier", finding.signal().tier())
                .put("message", finding.message())
                .put("figures", new TreeMap<>(finding.evidence().figures()))
                .put("approximate", finding.evidence().approximate());
    }

    private static Event score(Event event, Score score) {
        Zone zone = score.zone();
        if (zone != null) {
            event.put("risk", zone.risk()).put("zone", zone.words()).put("zone_code", zone.code());
        }
        return reason(event, score.gap())
                .put("score", score.score())
                .put("probability", score.probability())
                .put("factors", score.factors())
                .put("approximate", score.approximate());
    }

    private static void grade(Event event, Grade grade) {
        Label label = grade.label();
        if (label != null) {
            event.put("code", label.code()).put("label", label.words());
        }
        reason(event, grade.gap())
                .put("score", grade.score())
                .put("figures", grade.figures())
                .put("note", grade.notes().isEmpty() ? null : Text.join("; ", grade.notes()))
                .put("approximate", grade.approximate());
    }

    private static Event reason(Event event, @Nullable Gap gap) {
        return gap == null
                ? event
                : event.put("reason", gap.words()).put("reason_code", gap.code().name());
    }

    private static void fault(Event event, Fault fault) {
        event.put("code", fault.code().name())
                .put("column", fault.column())
                .put("line", fault.line())
                .put("message", fault.message());
    }

    private static Event statement(Event event, Assessment.Basis basis) {
        Lines comparative = basis.statement().comparative();
        return event.put("revision", basis.revision())
                .put("filed_at", basis.filedAt())
                .put("current", amounts(basis.statement().current()))
                .put("comparative", comparative == null ? null : amounts(comparative));
    }

    private static Map<String, Double> amounts(Lines lines) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            amounts.put(Integer.toString(lines.codeAt(i)), Hryvnias.toThousands(lines.amountAt(i)));
        }
        return amounts;
    }
}
