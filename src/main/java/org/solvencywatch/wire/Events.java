package org.solvencywatch.wire;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.monitor.Warning;

/** The published form of each event. Avro, JSON Lines and {@code tail} all go through here, so they cannot differ. */
public final class Events {
    private Events() {}

    public static Event of(Submission filing) {
        return new Event(Topic.FILINGS, Language.EN, filing, Events::filing);
    }

    public static Event of(Assessment assessment, Language language) {
        return new Event(Topic.ASSESSMENTS, language, assessment, AssessmentEvent::assessment);
    }

    public static Event of(Warning warning, Language language) {
        return new Event(Topic.WARNINGS, language, warning, Events::warning);
    }

    public static Event of(Alert alert, Language language) {
        return new Event(Topic.ALERTS, language, alert, Events::alert);
    }

    public static Event of(String section, Tally tally, String rulesVersion) {
        return new Event(
                Topic.SECTORS,
                Language.EN,
                tally,
                (out, sum) -> count(out.text("section", section), sum.total())
                        .records("by_level", byName(Level.values(), sum::of), Events::count)
                        .records("by_standing", byName(Standing.values(), sum::of), Events::count)
                        .text("rules_version", rulesVersion));
    }

    public static Event of(Rejection rejection, String rulesVersion) {
        return new Event(
                Topic.REJECTED,
                Language.EN,
                rejection,
                (out, it) -> out.text("reason", it.reason())
                        .text("message", it.message())
                        .text("source_topic", it.topic())
                        .whole("source_partition", it.partition())
                        .whole("source_offset", it.offset())
                        .time("rejected_at", it.at())
                        .blob("original", it.bytes())
                        .flag("truncated", it.truncated())
                        .text("rules_version", rulesVersion)
                        .time("arrived_at", it.arrival()));
    }

    public static Event of(InputTotals totals) {
        return new Event(
                Topic.TOTALS,
                Language.EN,
                totals,
                (out, it) -> out.whole("accepted", it.accepted())
                        .whole("superseded", it.superseded())
                        .whole("repeated", it.repeated())
                        .whole("rejected", it.rejected()));
    }

    private static void filing(Fields out, Submission filing) {
        out.text("company_id", requireNonNullElse(filing.companyId(), ""))
                .whole("year", filing.year())
                .whole("quarter", filing.quarter())
                .text("company_name", filing.companyName())
                .text("kved", filing.kved())
                .whole("revision", filing.revision())
                .time("filed_at", filing.filedAt())
                .flag("withdrawn", filing.withdrawn());
        for (Form form : Form.values()) {
            out.record(
                    form.field(),
                    filing.statements().get(form),
                    (statement, columns) ->
                            statement.reals("current", columns.current()).reals("comparative", columns.comparative()));
        }
        out.reals("facts", filing.facts());
    }

    private static void warning(Fields out, Warning warning) {
        out.text("warning_id", warning.id())
                .text("company_id", warning.company())
                .text("company_name", warning.name())
                .text("kved", warning.kved())
                .whole("sequence", warning.sequence())
                .text("period", warning.period())
                .symbol("standing", warning.standing())
                .records("raised", warning.raised(), AssessmentEvent::finding)
                .records("cleared", warning.cleared(), AssessmentEvent::signal)
                .texts("active", warning.watch().active())
                .symbol("cause", warning.cause())
                .text("rules_version", warning.rulesVersion())
                .words("message", warning.message())
                .record("priority", warning.priority(), AssessmentEvent::priority);
    }

    private static void alert(Fields out, Alert alert) {
        out.text("alert_id", alert.id())
                .text("company_id", alert.company())
                .text("company_name", alert.name())
                .text("kved", alert.kved())
                .whole("sequence", alert.sequence())
                .text("period", alert.period())
                .symbol("kind", alert.kind())
                .symbol("level", alert.standing())
                .symbol("previous_level", alert.previous())
                .symbol("cause", alert.cause());
        AssessmentEvent.indicators(out, alert.indicators())
                .text("rules_version", alert.rulesVersion())
                .words("message", alert.message())
                .record("priority", alert.priority(), AssessmentEvent::priority);
    }

    private static Fields count(Fields out, Tally.Count count) {
        return out.whole("companies", count.companies()).real("liabilities", count.thousands());
    }

    private static <K extends Enum<K>> Map<String, Tally.Count> byName(K[] keys, Function<K, Tally.Count> count) {
        Map<String, Tally.Count> counts = new LinkedHashMap<>();
        Stream.of(keys).forEach(key -> counts.put(key.name(), count.apply(key)));
        return counts;
    }
}
