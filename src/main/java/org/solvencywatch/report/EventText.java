package org.solvencywatch.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.text.LineWrapper;

/** Formats published events, given as plain JSON, as a few lines for a terminal. */
public final class EventText {
    private static final String INDENT = "    ";

    private EventText() {}

    public static String alert(JsonNode alert) {
        return heading(
                        "%-9s  %-8s  %-6s  %s -> %s",
                        text(alert, "kind"),
                        text(alert, "company_id"),
                        alert.path("period").asText("-"),
                        text(alert, "previous_level"),
                        text(alert, "level"))
                + LineWrapper.of(text(alert, "message"), INDENT);
    }

    public static String warning(JsonNode warning) {
        return warningInBrief(warning) + LineWrapper.of(text(warning, "message"), INDENT);
    }

    public static String warningInBrief(JsonNode warning) {
        StringBuilder changes = new StringBuilder();
        warning.path("raised").forEach(signal -> changes.append(" +").append(text(signal, "code")));
        warning.path("cleared").forEach(signal -> changes.append(" -").append(text(signal, "code")));
        return heading(
                "%-9s  %-8s  %-6s %s",
                "warning", text(warning, "company_id"), warning.path("period").asText("-"), changes);
    }

    public static String assessment(JsonNode assessment) {
        String company = text(assessment, "company_id");
        String period = text(assessment, "period");
        if (assessment.path("withdrawn").asBoolean()) {
            return heading("%-8s  %s  withdrawn", company, period);
        }
        return heading(
                        "%-8s  %s  %-13s  %s",
                        company,
                        period,
                        text(assessment, "level"),
                        assessment.path("company_name").asText(""))
                + LineWrapper.of(text(assessment, "explanation"), INDENT);
    }

    public static String sector(JsonNode sector) {
        JsonNode standings = sector.path("by_standing");
        return heading(
                "%-7s  %,9d companies  %,7d critical  %,7d supercritical  liabilities %,.1f thousand UAH",
                text(sector, "section"),
                sector.path("companies").asLong(),
                standings.path("CRITICAL").path("companies").asLong(),
                standings.path("SUPERCRITICAL").path("companies").asLong(),
                sector.path("liabilities").asDouble());
    }

    public static String totals(JsonNode totals) {
        return heading(
                "%,d accepted  %,d superseded  %,d repeated  %,d rejected",
                totals.path("accepted").asLong(),
                totals.path("superseded").asLong(),
                totals.path("repeated").asLong(),
                totals.path("rejected").asLong());
    }

    public static String rejection(JsonNode rejection) {
        return heading(
                        "%s  %s partition %d offset %d",
                        text(rejection, "reason"),
                        text(rejection, "source_topic"),
                        rejection.path("source_partition").asInt(),
                        rejection.path("source_offset").asLong())
                + LineWrapper.of(text(rejection, "message"), INDENT);
    }

    private static String text(JsonNode event, String field) {
        return event.path(field).asText();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one private method.
    private static String heading(String format, Object... values) {
        return SafeText.oneLine(String.format(Locale.ROOT, format, values)).stripTrailing() + "\n";
    }
}
