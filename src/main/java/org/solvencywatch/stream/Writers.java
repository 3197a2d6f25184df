package org.solvencywatch.stream;

import java.util.function.Function;
import org.solvencywatch.wire.EventWriter;
import org.solvencywatch.wire.Topic;

/** The writer of each output topic. */
record Writers(
        EventWriter assessments,
        EventWriter alerts,
        EventWriter warnings,
        EventWriter sectors,
        EventWriter rejected,
        EventWriter totals) {
    static Writers of(Function<Topic, EventWriter> writer) {
        return new Writers(
                writer.apply(Topic.ASSESSMENTS),
                writer.apply(Topic.ALERTS),
                writer.apply(Topic.WARNINGS),
                writer.apply(Topic.SECTORS),
                writer.apply(Topic.REJECTED),
                writer.apply(Topic.TOTALS));
    }
}
