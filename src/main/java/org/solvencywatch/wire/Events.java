package org.solvencywatch.wire;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Indicators;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.monitor.Warning;

/** The published form of each event. Avro, JSON Lines and {@code tail} all go through here, so they cannot differ. */
public final class Events {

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

    public static GenericRecord of(Assessment assessment, Language language) {
        return indicators(AssessmentEvent.of(assessment, language), assessment.indicators())
                .record();
    }

    public static GenericRecord of(Warning warning, Language language) {
        Event event = new Event(Topic.WARNINGS.schema(), language)
                .put("warning_id", warning.id())
                .put("company_id", warning.company())
                .put("company_name", warning.name())
                .put("kved", warning.kved())
                .put("sequence", warning.sequence())
                .put("period", warning.period())
                .put("standing", warning.standing())
                .put("active", warning.watch().active())
                .put("cause", warning.cause())
                .put("rules_version", warning.rulesVersion())
                .put("message", warning.message())
                .putOne("priority", warning.priority(), PriorityEvent::priority);
        return event.putEach("raised", warning.raised(), AssessmentEvent::finding)
                .putEach("cleared", warning.cleared(), AssessmentEvent::signal)
                .record();
    }

    public static GenericRecord of(Alert alert, Language language) {
        Event event = new Event(Topic.ALERTS.schema(), language)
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
                .put("message", alert.message())
                .putOne("priority", alert.priority(), PriorityEvent::priority);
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

        return new Event(Topic.REJECTED.schema())
                .put("reason", rejection.reason())
                .put("message", rejection.message())
                .put("source_topic", rejection.topic())
                .put("source_partition", rejection.partition())
                .put("source_offset", rejection.offset())
                .put("rejected_at", rejection.at())
                .put("arrived_at", rejection.arrival())
                .put("original", rejection.value())
                .put("truncated", rejection.truncated())
                .put("rules_version", rulesVersion)
                .record();
    }

    public static GenericRecord of(InputTotals totals) {
        return new Event(Topic.TOTALS.schema())
                .put("accepted", totals.accepted())
                .put("superseded", totals.superseded())
                .put("repeated", totals.repeated())
                .put("rejected", totals.rejected())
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

    private static GenericRecord count(Event event, Tally.Count count) {
        return event.put("companies", count.companies())
                .put("liabilities", count.thousands())
                .record();
    }
}
