package org.solvencywatch.notify.digest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.SignalEvidence;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.AlertMessage;
import org.solvencywatch.notify.event.PublishedEvent;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.wire.Topic;

/** What a digest keeps of a company's event. */
record DigestEntry(
        CompanyId company,
        @Nullable String name,
        boolean isAlert,
        Text change,
        @Nullable String period,
        @Nullable Double priority,
        boolean suspectUnit) {

    static final Comparator<DigestEntry> BY_PRIORITY = Comparator.comparingDouble(
                    (DigestEntry entry) -> -requireNonNullElse(entry.priority(), -1.0))
            .thenComparing(DigestEntry::company);

    private static final int SIGNALS_NAMED = 3;

    static DigestEntry of(PublishedEvent event) {
        JsonNode json = event.json();
        boolean isAlert = event.topic() == Topic.ALERTS;
        return new DigestEntry(
                event.company(),
                json.path("company_name").textValue(),
                isAlert,
                isAlert ? alertChange(json) : warningChange(json),
                json.path("period").textValue(),
                event.priority(),
                json.path("suspect_unit").asBoolean());
    }

    private static Text alertChange(JsonNode alert) {
        Object kind = CodeNames.constant(Alert.Kind.class, alert.path("kind").asText());
        boolean ended = kind == Alert.Kind.RESOLVED || kind == Alert.Kind.RETRACTED;
        Object standing = CodeNames.constant(
                Standing.class, alert.path(ended ? "previous_level" : "level").asText());
        if (!(standing instanceof Standing known) || known == Standing.NONE) {
            return CodeNames.of(kind);
        }
        Text insolvency = AlertMessage.insolvency(known);
        if (kind == Alert.Kind.RAISED) {
            return Text.of("Signs of {} found", "Виявлено ознаки {}", insolvency);
        }
        return ended
                ? Text.of("{} (had signs of {})", "{} (були ознаки {})", CodeNames.of(kind), insolvency)
                : Text.of("{}: signs of {}", "{}: ознаки {}", CodeNames.of(kind), insolvency);
    }

    private static Text warningChange(JsonNode warning) {
        return warning.path("raised").isEmpty()
                ? Text.of(
                        "Early warnings cleared: {}", "Знято ранні попередження: {}", signals(warning.path("cleared")))
                : Text.of("Early warning: {}", "Раннє попередження: {}", signals(warning.path("raised")));
    }

    private static Text signals(JsonNode signals) {
        Text named = Text.join(
                "; ",
                signals.valueStream()
                        .map(signal -> Signals.named(signal.path("code").asText()))
                        .sorted(Comparator.comparing((Signal signal) -> signal.evidence() != SignalEvidence.SUPPORTED))
                        .limit(SIGNALS_NAMED)
                        .map(Signal::name)
                        .toList());
        return signals.size() <= SIGNALS_NAMED
                ? named
                : Text.of("{}; and {} more", "{}; і ще {}", named, signals.size() - SIGNALS_NAMED);
    }
}
