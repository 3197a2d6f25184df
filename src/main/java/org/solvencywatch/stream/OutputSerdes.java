package org.solvencywatch.stream;

import java.util.function.Function;
import org.apache.kafka.common.serialization.Serde;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.stream.processor.ProcessingOptions;
import org.solvencywatch.stream.processor.SectorRollUpProcessor;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;
import org.solvencywatch.wire.avro.Rejection;

/** The value serde of each output topic. */
record OutputSerdes(
        Serde<Assessment> assessments,
        Serde<Alert> alerts,
        Serde<Warning> warnings,
        Serde<SectorRollUpProcessor.Sum> sectors,
        Serde<Rejection> rejected,
        Serde<InputTotals> totals) {

    /** {@code writers} gives the writer that has a topic's registered schema id. */
    static OutputSerdes of(Function<Topic, EventWriter> writers, ProcessingOptions options) {
        Language language = options.language();
        String version = options.rules().version();
        return new OutputSerdes(
                new AvroEventSerde<>(writers.apply(Topic.ASSESSMENTS), each -> EventMapper.of(each, language)),
                new AvroEventSerde<>(writers.apply(Topic.ALERTS), each -> EventMapper.of(each, language)),
                new AvroEventSerde<>(writers.apply(Topic.WARNINGS), each -> EventMapper.of(each, language)),
                new AvroEventSerde<>(
                        writers.apply(Topic.SECTORS),
                        sum -> EventMapper.of(sum.section(), sum.totals(), sum.rulesVersion())),
                new AvroEventSerde<>(writers.apply(Topic.REJECTED), each -> EventMapper.of(each, version)),
                new AvroEventSerde<>(writers.apply(Topic.TOTALS), EventMapper::of));
    }
}
