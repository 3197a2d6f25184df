package org.solvencywatch.wire.avro;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.catalogue.PeriodDiagnosis;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.classification.ClassLabel;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.models.ModelZone;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.quality.QualityFault;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.SolvencyIndicators;

/** Writes an assessment's Avro fields, and the nested records that alerts and warnings share with it. */
final class AssessmentEventFields {
    private AssessmentEventFields() {}

    static void assessment(AvroRecordWriter out, Assessment assessment) {
        Long net = assessment.netResult();
        PeriodDiagnosis diagnosis = assessment.diagnosis();
        Text warning = BankruptcyModels.applyTo(assessment.kved()) ? null : BankruptcyModels.FINANCIAL_FIRM;
        out.string("company_id", assessment.company())
                .string("company_name", assessment.name())
                .string("kved", assessment.kved())
                .string("period", assessment.period())
                .symbol("standing", assessment.standing())
                .symbol("level", assessment.level());
        indicators(out, assessment.indicators())
                .number("net_result", net == null ? null : Hryvnias.toThousands(net))
                .symbol("outlook", assessment.outlook())
                .text("explanation", assessment.explanation())
                .records("quality", assessment.quality(), AssessmentEventFields::fault);
        for (Form form : Form.values()) {
            out.record(form.field(), assessment.statements().get(form), AssessmentEventFields::statement);
        }
        out.numbers("facts", new TreeMap<>(assessment.facts()))
                .string("rules_version", assessment.rules().version())
                .symbol("flow_basis", diagnosis.basis())
                .number("sales_12m", diagnosis.sales())
                .number("net_result_12m", diagnosis.netResult())
                .numbers("ratios", diagnosis.ratios())
                .strings("approximate_ratios", diagnosis.approximate())
                .records(
                        "models",
                        diagnosis.models(),
                        (model, score) -> score(model, score).text("warning", warning))
                .records("classes", diagnosis.classes(), AssessmentEventFields::grade)
                .records("signals", diagnosis.signals(), AssessmentEventFields::finding)
                .record("priority", diagnosis.priority(), AssessmentEventFields::priority)
                .record("recovery", diagnosis.recovery(), AssessmentEventFields::recovery)
                .record("way_out", assessment.wayOut(), AssessmentEventFields::wayOut);
    }

    static AvroRecordWriter indicators(AvroRecordWriter out, SolvencyIndicators figures) {
        return out.number("pp", figures.pp())
                .number("pp_start", figures.ppStart())
                .symbol("start_basis", figures.startBasis())
                .date("start_date", figures.startDate())
                .number("kp", figures.kp())
                .number("kz", figures.kz())
                .number("assets", figures.assets())
                .number("liabilities", figures.liabilities());
    }

    static void signal(AvroRecordWriter out, Signal signal) {
        out.string("code", signal.code())
                .symbol("tier", signal.tier())
                .text("message", signal.name())
                .numbers("figures", Map.of())
                .bool("approximate", false)
                .symbol("evidence", signal.evidence());
    }

    static void finding(AvroRecordWriter out, RaisedSignal raised) {
        out.string("code", raised.code())
                .symbol("tier", raised.signal().tier())
                .text("message", raised.message())
                .numbers("figures", raised.trigger().figures())
                .bool("approximate", raised.trigger().approximate())
                .symbol("evidence", raised.signal().evidence());
    }

    static void priority(AvroRecordWriter out, Priority priority) {
        out.number("probability", priority.probability())
                .texts("drivers", priority.drivers())
                .string("period", priority.period())
                .integer("horizon_months", priority.horizonMonths())
                .numbers("effects", priority.effects())
                .number("probability_12m", priority.probability12m())
                .number("typical_log_odds", priority.typicalLogOdds());
    }

    static void wayOut(AvroRecordWriter out, WayOut wayOut) {
        WayOut.Amount relief = wayOut.debtRelief();
        out.number("debt_relief", relief == null ? null : relief.thousands().doubleValue())
                .number("new_equity", wayOut.newEquity().thousands().doubleValue())
                .string("debt_relief_test", relief == null ? null : relief.test())
                .string("new_equity_test", wayOut.newEquity().test());
    }

    private static void recovery(AvroRecordWriter out, CreditorRecovery recovery) {
        Map<String, Double> book = new LinkedHashMap<>();
        Map<String, Double> haircuts = new LinkedHashMap<>();
        for (CreditorRecovery.Lot lot : recovery.lots()) {
            book.put(lot.assets().id(), Hryvnias.toThousands(lot.book()));
            haircuts.put(lot.assets().id(), lot.haircut());
        }
        out.number("rate", recovery.rate())
                .number("liquidation_value", Hryvnias.toThousands(recovery.proceeds()))
                .number("costs", Hryvnias.toThousands(recovery.costs()))
                .numbers("book_values", book)
                .numbers("haircuts", haircuts)
                .text("message", recovery.message());
    }

    private static AvroRecordWriter score(AvroRecordWriter out, ModelScore score) {
        ModelZone zone = score.zone();
        out.number("score", score.score());
        if (zone != null) {
            out.symbol("risk", zone.risk()).text("zone", zone.text()).string("zone_code", zone.code());
        }
        out.number("probability", score.probability())
                .numbers("factors", score.factors())
                .bool("approximate", score.approximate());
        return reason(out, score.missing());
    }

    private static void grade(AvroRecordWriter out, AssignedClass grade) {
        ClassLabel label = grade.label();
        if (label != null) {
            out.string("code", label.code()).text("label", label.text());
        }
        out.number("score", grade.score())
                .numbers("figures", grade.figures())
                .text("note", grade.notes().isEmpty() ? null : Text.join("; ", grade.notes()))
                .bool("approximate", grade.approximate());
        reason(out, grade.missing());
    }

    private static AvroRecordWriter reason(AvroRecordWriter out, @Nullable MissingReason missing) {
        return missing == null
                ? out
                : out.text("reason", missing.text())
                        .string("reason_code", missing.code().name());
    }

    private static void fault(AvroRecordWriter out, QualityFault fault) {
        out.string("code", fault.code().name())
                .string("column", fault.column())
                .string("line", fault.line())
                .text("message", fault.message());
    }

    private static void statement(AvroRecordWriter out, Assessment.StatementVersion basis) {
        out.integer("revision", basis.revision())
                .timestamp("filed_at", basis.filedAt())
                .lines("current", basis.statement().current())
                .lines("comparative", basis.statement().comparative());
    }
}
