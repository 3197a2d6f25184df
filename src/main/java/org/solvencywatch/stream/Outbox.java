package org.solvencywatch.stream;

import java.util.List;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.wire.AssessmentKeys;
import org.solvencywatch.wire.Events;

/** Encodes what the monitor has to say, and sends it to its topic. */
record Outbox(ProcessorContext<byte[], Routed> context, Writers writers, Language language, StreamMetrics metrics) {
    void send(List<Assessment> assessments, List<Warning> warnings, List<Alert> alerts) {
        for (Assessment assessment : assessments) {
            send(
                    Routed.Route.ASSESSMENTS,
                    AssessmentKeys.of(assessment.company(), assessment.period()),
                    writers.assessments().write(Events.of(assessment, language)));
        }
        warnings.forEach(this::send);
        for (Alert alert : alerts) {
            send(Routed.Route.ALERTS, alert.company().value(), writers.alerts().write(Events.of(alert, language)));
            metrics.alerted(alert);
        }
    }

    void send(Warning warning) {
        send(
                Routed.Route.WARNINGS,
                warning.company().value(),
                writers.warnings().write(Events.of(warning, language)));
        metrics.warned(warning);
    }

    void withdraw(CompanyId company, Period period) {
        send(Routed.Route.ASSESSMENTS, AssessmentKeys.of(company, period), null);
    }

    private void send(Routed.Route route, String key, byte @Nullable [] value) {
        context.forward(Routed.to(route, key, value, context.currentSystemTimeMs()));
    }
}
