package org.solvencywatch.stream.processor;

import java.util.List;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.stream.metrics.StreamMetrics;
import org.solvencywatch.wire.kafka.AssessmentKeys;

/** Forwards the monitor's events under their keys, and counts them. */
record EventForwarder(ProcessorContext<String, MonitorOutput> context, StreamMetrics metrics) {

    void send(List<Assessment> assessments, List<Warning> warnings, List<Alert> alerts) {
        for (Assessment each : assessments) {
            forward(AssessmentKeys.of(each.company(), each.period()), new MonitorOutput.NewAssessment(each));
        }
        warnings.forEach(this::send);
        for (Alert alert : alerts) {
            forward(alert.company().value(), new MonitorOutput.NewAlert(alert));
            metrics.alerted(alert);
        }
    }

    void send(Warning warning) {
        forward(warning.company().value(), new MonitorOutput.NewWarning(warning));
        metrics.warned(warning);
    }

    void withdraw(CompanyId company, Period period) {
        forward(AssessmentKeys.of(company, period), new MonitorOutput.NewAssessment(null));
    }

    /** A new record, so that no output inherits an input's timestamp or headers. */
    private void forward(String key, MonitorOutput value) {
        context.forward(new Record<>(key, value, context.currentSystemTimeMs()));
    }
}
