package org.solvencywatch.stream.processor;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.wire.avro.AvroFilingReader;
import org.solvencywatch.wire.avro.RejectedHeaders;
import org.solvencywatch.wire.avro.Rejection;
import org.solvencywatch.wire.kafka.ReplayHeader;

/** The first stage: decodes and validates each input record. It forwards new records, with no inherited headers. */
public final class ValidationProcessor extends ContextualProcessor<byte[], byte[], byte[], ValidationResult> {
    private static final Logger LOG = LoggerFactory.getLogger(ValidationProcessor.class);
    private static final int KEY_BYTES = 1024;
    private static final int MESSAGE_LENGTH = 1000;
    private static final long LOG_INTERVAL_MS = 1000;

    private final AvroFilingReader reader;
    private final ProcessorDependencies dependencies;
    private long lastLogged;

    @SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
    private EarlyCommitter committer;

    public ValidationProcessor(ProcessorDependencies dependencies) {
        this.reader = new AvroFilingReader(dependencies.schemas());
        this.dependencies = dependencies;
    }

    @Override
    public void init(ProcessorContext<byte[], ValidationResult> context) {
        super.init(context);
        committer = new EarlyCommitter(context, dependencies.backlog(), dependencies.pace());
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        committer.commitSoon();
        try {
            RawFiling raw = reader.read(record.value(), record.headers());
            Instant now = dependencies.clock().instant();
            Filing filing = FilingValidator.validate(raw, Instant.ofEpochMilli(record.timestamp()), now);
            Instant first = ReplayHeader.firstArrival(record.headers());
            var valid = new ValidationResult.Valid(first == null ? filing : filing.replayed(first));
            context().forward(new Record<>(record.key(), valid, now.toEpochMilli()));
        } catch (BadRecordException e) {
            reject(record, e);
        }
    }

    private void reject(Record<byte[], byte[]> record, BadRecordException cause) {
        var source = context().recordMetadata().orElseThrow();
        Instant now = dependencies.clock().instant();
        Instant first = ReplayHeader.firstArrival(record.headers());
        byte[] value = record.value();
        Rejection rejection = new Rejection(
                cause.reason().name(),
                SafeText.cut(cause.getMessage(), MESSAGE_LENGTH),
                SafeText.cut(cause.text().in(Language.UK), MESSAGE_LENGTH),
                source.topic(),
                source.partition(),
                source.offset(),
                requireNonNullElse(first, Instant.ofEpochMilli(record.timestamp())),
                now,
                value == null ? null : ByteBuffer.wrap(value, 0, Math.min(value.length, FilingLimits.RECORD_BYTES)),
                value != null && value.length > FilingLimits.RECORD_BYTES,
                RejectedHeaders.of(record.headers()));
        byte[] key = record.key();
        byte[] shortKey = key == null ? null : Arrays.copyOf(key, Math.min(key.length, KEY_BYTES));
        context().forward(new Record<>(shortKey, new ValidationResult.Invalid(rejection), now.toEpochMilli()));
        dependencies.metrics().rejected(cause.reason());
        // The topic has every rejection, so the log is rate-limited.
        if (now.toEpochMilli() - lastLogged >= LOG_INTERVAL_MS) {
            lastLogged = now.toEpochMilli();
            LOG.warn(
                    "Rejected {}: {}: {}",
                    rejection.coordinates().in(Language.EN),
                    cause.reason(),
                    SafeText.oneLine(cause.getMessage()));
        }
    }
}
