package org.solvencywatch.web.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.readmodel.query.EventRow;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.web.shared.DisplayFormat;

/** The fields of an alert or a warning, as templates need them. A code that a later release added comes as its text. */
public record EventView(EventRow row) {
    public boolean isAlert() {
        return row.event().has("alert_id");
    }

    public String id() {
        return field(isAlert() ? "alert_id" : "warning_id").asText();
    }

    public String companyId() {
        return field("company_id").asText();
    }

    public @Nullable String companyName() {
        return field("company_name").textValue();
    }

    public String section() {
        return field("kved").isTextual() ? new Kved(field("kved").asText()).section() : Kved.NO_SECTION;
    }

    public @Nullable Period period() {
        return field("period").isTextual() ? Period.parse(field("period").asText()) : null;
    }

    public Instant sentAt() {
        return Instant.parse(field("published_at").asText());
    }

    /** The standing after the event, unless it ended only because the company lost its assets. */
    public Object verdict() {
        Object standing = CodeNames.constant(
                Standing.class, field(isAlert() ? "level" : "standing").asText());
        return standing == Standing.NONE && row.assetsGone() ? SummaryVerdict.ASSETS_GONE : standing;
    }

    public Object kind() {
        return CodeNames.constant(Alert.Kind.class, field("kind").asText());
    }

    public Object cause() {
        return CodeNames.constant(Warning.Cause.class, field("cause").asText());
    }

    public @Nullable Double number(String name) {
        return DisplayFormat.number(field(name));
    }

    public boolean hasSuspectUnit() {
        return field("suspect_unit").asBoolean();
    }

    public List<String> signals(String name) {
        return field(name)
                .valueStream()
                .map(signal -> signal.path("code").asText())
                .toList();
    }

    public String message() {
        return field("message").asText();
    }

    private JsonNode field(String name) {
        return row.event().path(name);
    }
}
