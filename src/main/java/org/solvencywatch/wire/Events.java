package org.solvencywatch.wire;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.avro.generic.GenericRecord;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.quality.Fault;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Limits;
import org.solvencywatch.filing.Lines;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Indicators;
import org.solvencywatch.monitor.Tally;

/** The published form of each event. Avro, JSON Lines and {@code tail} all go through here, so they cannot differ. */
public final class Events {
    private static final int MESSAGE_LENGTH = 1000;

    private Events() {}

    public static GenericRecord of(Submission filing) {
        Event event = new Event(Topic.FILINGS.schema())
                .put("company_id", requireNonNullElse(filing.companyId(), ""))
                .put("year", filing.year())
                .put("quarter", filing.quarter())
                .put("company_name", filing.companyName())
                .put("kved", filing.kved())
                .put("revision", filing.revision())
                .put("filed_at", filing.filedAt())
                .put("withdrawn", filing.withdrawn())
                .put("facts", filing.facts());
        filing.statements()
                .forEach((form, columns) -> event.put(
                        form.field(),
                        event.child(form.field())
                                .put("current", columns.current())
                                .put("comparative", columns.comparative())));
        return event.record();
    }

    public static GenericRecord of(Assessment assessment) {
        Long net = assessment.netResult();
        Event event = new Event(Topic.ASSESSMENTS.schema())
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
                .put("rules_version", assessment.rules().version());
        event.put(
                "quality",
                assessment.quality().stream()
                        .map(fault -> fault(event.child("quality"), fault))
                        .toList());
        assessment
                .statements()
                .forEach((form, basis) -> event.put(form.field(), statement(event.child(form.field()), basis)));
        return indicators(event, assessment.indicators()).record();
    }

    public static GenericRecord of(Alert alert) {
        Event event = new Event(Topic.ALERTS.schema())
                .put("alert_id", alert.id())
                .put("company_id", alert.company())
                .put("company_name", alert.name())
                .put("kved", alert.kved())
                .put("sequence", alert.sequence())
                .put("period", alert.period())
                .put("kind", alert.kind())
                .put("level", alert.standing())
                .put("previous_level", alert.previous())
                .put("cause", alert.cause())
                .put("rules_version", alert.rulesVersion())
                .put("message", alert.message());
        return indicators(event, alert.indicators()).record();
    }

    public static GenericRecord of(String section, Tally tally, String rulesVersion) {
        Event event = new Event(Topic.SECTORS.schema()).put("section", section).put("rules_version", rulesVersion);
        Map<String, GenericRecord> byLevel = new LinkedHashMap<>();
        for (Level level : Level.values()) {
            byLevel.put(level.name(), count(event.child("by_level"), tally.of(level)));
        }
        Map<String, GenericRecord> byStanding = new LinkedHashMap<>();
        for (Standing standing : Standing.values()) {
            byStanding.put(standing.name(), count(event.child("by_standing"), tally.of(standing)));
        }
        return count(event.put("by_level", byLevel).put("by_standing", byStanding), tally.total());
    }

    public static GenericRecord of(Rejection rejection, String rulesVersion) {
        ByteBuffer value = rejection.value();
        return new Event(Topic.REJECTED.schema())
                .put("reason", rejection.refusal().reason().name())
                .put("message", Excerpt.cut(rejection.refusal().getMessage(), MESSAGE_LENGTH))
                .put("source_topic", rejection.topic())
                .put("source_partition", rejection.partition())
                .put("source_offset", rejection.offset())
                .put("rejected_at", rejection.at())
                .put("original", value == null ? null : value.slice(0, Math.min(value.limit(), Limits.RECORD_BYTES)))
                .put("truncated", value != null && value.limit() > Limits.RECORD_BYTES)
                .put("rules_version", rulesVersion)
                .record();
    }

    private static Event indicators(Event event, Indicators figures) {
        return event.put("pp", figures.pp())
                .put("pp_start", figures.ppStart())
                .put("start_basis", figures.startBasis())
                .put("start_date", figures.startDate())
                .put("kp", figures.kp())
                .put("kz", figures.kz())
                .put("assets", figures.assets())
                .put("liabilities", figures.liabilities());
    }

    private static GenericRecord fault(Event event, Fault fault) {
        return event.put("code", fault.code().name())
                .put("column", fault.column())
                .put("line", fault.line())
                .put("message", fault.message())
                .record();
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

    private static GenericRecord count(Event event, Tally.Count count) {
        return event.put("companies", count.companies())
                .put("liabilities", count.thousands())
                .record();
    }
}
