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
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.quality.Fault;
import org.solvencywatch.analysis.recovery.Recovery;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Indicators;

/** An assessment's fields, and the parts that it shares with alerts and warnings. */
final class AssessmentEvent {
    private AssessmentEvent() {}

    static void assessment(Fields out, Assessment assessment) {
        Long net = assessment.netResult();
        Diagnosis diagnosis = assessment.diagnosis();
        Text warning = Models.suit(assessment.kved()) ? null : Models.FINANCIAL_FIRM;
        out.text("company_id", assessment.company())
                .text("company_name", assessment.name())
                .text("kved", assessment.kved())
                .text("period", assessment.period())
                .symbol("standing", assessment.standing())
                .symbol("level", assessment.level());
        indicators(out, assessment.indicators())
                .real("net_result", net == null ? null : Hryvnias.toThousands(net))
                .symbol("outlook", assessment.outlook())
                .words("explanation", assessment.explanation())
                .records("quality", assessment.quality(), AssessmentEvent::fault);
        for (Form form : Form.values()) {
            out.record(form.field(), assessment.statements().get(form), AssessmentEvent::statement);
        }
        out.reals("facts", new TreeMap<>(assessment.facts()))
                .text("rules_version", assessment.rules().version())
                .symbol("flow_basis", diagnosis.basis())
                .real("sales_12m", diagnosis.sales())
                .real("net_result_12m", diagnosis.netResult())
                .reals("ratios", diagnosis.ratios())
                .texts("approximate_ratios", diagnosis.approximate())
                .records(
                        "models",
                        diagnosis.models(),
                        (model, score) -> score(model, score).words("warning", warning))
                .records("classes", diagnosis.classes(), AssessmentEvent::grade)
                .records("signals", diagnosis.signals(), AssessmentEvent::finding)
                .record("priority", diagnosis.priority(), AssessmentEvent::priority)
                .record("recovery", diagnosis.recovery(), AssessmentEvent::recovery);
    }

    static Fields indicators(Fields out, Indicators figures) {
        return out.real("pp", figures.pp())
                .real("pp_start", figures.ppStart())
                .symbol("start_basis", figures.startBasis())
                .date("start_date", figures.startDate())
                .real("kp", figures.kp())
                .real("kz", figures.kz())
                .real("assets", figures.assets())
                .real("liabilities", figures.liabilities());
    }

    static void signal(Fields out, Signal signal) {
        out.text("code", signal.code())
                .symbol("tier", signal.tier())
                .words("message", signal.name())
                .reals("figures", Map.of())
                .flag("approximate", false);
    }

    static void finding(Fields out, Finding finding) {
        out.text("code", finding.code())
                .symbol("tier", finding.signal().tier())
                .words("message", finding.message())
                .reals("figures", finding.evidence().figures())
                .flag("approximate", finding.evidence().approximate());
    }

    static void priority(Fields out, Priority priority) {
        out.real("probability", priority.probability())
                .wordList("drivers", priority.drivers())
                .text("period", priority.period())
                .whole("horizon_months", priority.horizonMonths())
                .reals("effects", priority.effects());
    }

    private static void recovery(Fields out, Recovery recovery) {
        Map<String, Double> book = new LinkedHashMap<>();
        Map<String, Double> haircuts = new LinkedHashMap<>();
        for (Recovery.Lot lot : recovery.lots()) {
            book.put(lot.assets().id(), Hryvnias.toThousands(lot.book()));
            haircuts.put(lot.assets().id(), lot.haircut());
        }
        out.real("rate", recovery.rate())
                .real("liquidation_value", Hryvnias.toThousands(recovery.proceeds()))
                .real("costs", Hryvnias.toThousands(recovery.costs()))
                .reals("book_values", book)
                .reals("haircuts", haircuts)
                .words("message", recovery.message());
    }

    private static Fields score(Fields out, Score score) {
        Zone zone = score.zone();
        out.real("score", score.score());
        if (zone != null) {
            out.symbol("risk", zone.risk()).words("zone", zone.words()).text("zone_code", zone.code());
        }
        out.real("probability", score.probability())
                .reals("factors", score.factors())
                .flag("approximate", score.approximate());
        return reason(out, score.gap());
    }

    private static void grade(Fields out, Grade grade) {
        Label label = grade.label();
        if (label != null) {
            out.text("code", label.code()).words("label", label.words());
        }
        out.real("score", grade.score())
                .reals("figures", grade.figures())
                .words("note", grade.notes().isEmpty() ? null : Text.join("; ", grade.notes()))
                .flag("approximate", grade.approximate());
        reason(out, grade.gap());
    }

    private static Fields reason(Fields out, @Nullable Gap gap) {
        return gap == null
                ? out
                : out.words("reason", gap.words())
                        .text("reason_code", gap.code().name());
    }

    private static void fault(Fields out, Fault fault) {
        out.text("code", fault.code().name())
                .text("column", fault.column())
                .text("line", fault.line())
                .words("message", fault.message());
    }

    private static void statement(Fields out, Assessment.Basis basis) {
        out.whole("revision", basis.revision())
                .time("filed_at", basis.filedAt())
                .lines("current", basis.statement().current())
                .lines("comparative", basis.statement().comparative());
    }
}
