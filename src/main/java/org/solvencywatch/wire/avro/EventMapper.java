package org.solvencywatch.wire.avro;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.wire.Topic;

/** Maps each result to the fields of its Avro schema. JSON is made from the same encoding, so the two agree. */
public final class EventMapper {
    private EventMapper() {}

    public static AvroEvent of(RawFiling filing) {
        return new AvroEvent(Topic.FILINGS, Language.EN, out -> filing(out, filing));
    }

    public static AvroEvent of(Assessment assessment, Language language) {
        return new AvroEvent(Topic.ASSESSMENTS, language, out -> AssessmentEventFields.assessment(out, assessment));
    }

    public static AvroEvent of(Warning warning, Language language) {
        return new AvroEvent(Topic.WARNINGS, language, out -> warning(out, warning));
    }

    public static AvroEvent of(Alert alert, Language language) {
        return new AvroEvent(Topic.ALERTS, language, out -> alert(out, alert));
    }

    public static AvroEvent of(String section, SectorTotals totals, String rulesVersion) {
        return new AvroEvent(Topic.SECTORS, Language.EN, out -> sector(out, section, totals, rulesVersion));
    }

    public static AvroEvent of(Rejection rejection, String rulesVersion) {
        return new AvroEvent(Topic.REJECTED, Language.EN, out -> rejection(out, rejection, rulesVersion));
    }

    public static AvroEvent of(InputTotals totals) {
        return new AvroEvent(Topic.TOTALS, Language.EN, out -> totals(out, totals));
    }

    private static void sector(AvroRecordWriter out, String section, SectorTotals totals, String rulesVersion) {
        out.string("section", section)
                .integer("companies", totals.total().companies())
                .number("liabilities", totals.total().thousands())
                .records("by_level", byName(Level.values(), totals::of), EventMapper::count)
                .records("by_standing", byName(Standing.values(), totals::of), EventMapper::count)
                .string("rules_version", rulesVersion)
                .number("suspect_liabilities", totals.total().suspectThousands());
    }

    private static void rejection(AvroRecordWriter out, Rejection rejection, String rulesVersion) {
        out.string("reason", rejection.reason())
                .string("message", rejection.message())
                .string("source_topic", rejection.topic())
                .integer("source_partition", rejection.partition())
                .integer("source_offset", rejection.offset())
                .timestamp("rejected_at", rejection.at())
                .bytes("original", rejection.bytes())
                .bool("truncated", rejection.truncated())
                .string("rules_version", rulesVersion)
                .timestamp("arrived_at", rejection.arrival())
                .string("message_uk", rejection.messageUk());
        RejectedHeaders headers = rejection.headers();
        if (headers != null) {
            out.records(
                    "headers",
                    headers.kept(),
                    (item, header) -> item.string("key", header.key()).bytes("value", header.value()));
        }
        out.integer("headers_dropped", headers == null ? 0 : headers.dropped());
    }

    private static void totals(AvroRecordWriter out, InputTotals totals) {
        out.integer("accepted", totals.accepted())
                .integer("superseded", totals.superseded())
                .integer("repeated", totals.repeated())
                .integer("rejected", totals.rejected());
    }

    private static void filing(AvroRecordWriter out, RawFiling filing) {
        out.string("company_id", requireNonNullElse(filing.companyId(), ""))
                .integer("year", filing.year())
                .integer("quarter", filing.quarter())
                .string("company_name", filing.companyName())
                .string("kved", filing.kved())
                .integer("revision", filing.revision())
                .timestamp("filed_at", filing.filedAt())
                .bool("withdrawn", filing.withdrawn());
        for (Form form : Form.values()) {
            out.record(
                    form.field(),
                    filing.statements().get(form),
                    (statement, columns) -> statement
                            .numbers("current", columns.current())
                            .numbers("comparative", columns.comparative()));
        }
        out.numbers("facts", filing.facts());
    }

    private static void warning(AvroRecordWriter out, Warning warning) {
        out.string("warning_id", warning.id())
                .string("company_id", warning.company())
                .string("company_name", warning.name())
                .string("kved", warning.kved())
                .integer("sequence", warning.sequence())
                .string("period", warning.period())
                .symbol("standing", warning.standing())
                .records("raised", warning.raised(), AssessmentEventFields::finding)
                .records("cleared", warning.cleared(), AssessmentEventFields::signal)
                .strings("active", warning.state().active())
                .symbol("cause", warning.cause())
                .string("rules_version", warning.rulesVersion())
                .text("message", warning.message())
                .record("priority", warning.priority(), AssessmentEventFields::priority)
                .bool("suspect_unit", warning.suspectPeriod() != null);
    }

    private static void alert(AvroRecordWriter out, Alert alert) {
        out.string("alert_id", alert.id())
                .string("company_id", alert.company())
                .string("company_name", alert.name())
                .string("kved", alert.kved())
                .integer("sequence", alert.sequence())
                .string("period", alert.period())
                .symbol("kind", alert.kind())
                .symbol("level", alert.standing())
                .symbol("previous_level", alert.previous())
                .symbol("cause", alert.cause());
        AssessmentEventFields.indicators(out, alert.indicators())
                .string("rules_version", alert.rulesVersion())
                .text("message", alert.message())
                .record("priority", alert.priority(), AssessmentEventFields::priority)
                .bool("suspect_unit", alert.suspectUnit())
                .record("way_out", alert.wayOut(), AssessmentEventFields::wayOut);
    }

    private static void count(AvroRecordWriter out, SectorTotals.Count count) {
        out.integer("companies", count.companies())
                .number("liabilities", count.thousands())
                .number("suspect_liabilities", count.suspectThousands());
    }

    private static <K extends Enum<K>> Map<String, SectorTotals.Count> byName(
            K[] keys, Function<K, SectorTotals.Count> count) {
        Map<String, SectorTotals.Count> counts = new LinkedHashMap<>();
        Stream.of(keys).forEach(key -> counts.put(key.name(), count.apply(key)));
        return counts;
    }
}
