package org.solvencywatch.stream;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Limits;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.wire.EventWriter;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.FilingReader;
import org.solvencywatch.wire.Rejection;
import org.solvencywatch.wire.ReplayHeader;
import org.solvencywatch.wire.Schemas;

/** Decodes and checks each input record, and keys a good one by the company in its payload. */
final class CheckFilings extends ContextualProcessor<byte[], byte[], byte[], Routed> {
    private static final Logger LOG = LoggerFactory.getLogger(CheckFilings.class);
    private static final int KEY_BYTES = 1024;
    private static final int MESSAGE_LENGTH = 1000;
    private static final long LOG_INTERVAL_MS = 1000;

    private final FilingReader reader;
    private final EventWriter rejections;
    private final Rules rules;
    private final StreamMetrics metrics;
    private final Backlog backlog;
    private long lastLogged;

    @SuppressWarnings("NullAway.Init") // Streams calls init first.
    private PromptCommit commit;

    CheckFilings(Schemas schemas, Shared shared) {
        this.reader = new FilingReader(schemas);
        this.rejections = shared.writers().rejected();
        this.rules = shared.policy().rules();
        this.metrics = shared.metrics();
        this.backlog = shared.backlog();
    }

    /** This stage keeps no state, so the next one counts its rejections: each sends an empty value there. */
    static boolean standsForRejection(byte[] value) {
        return value.length == 0;
    }

    @Override
    public void init(ProcessorContext<byte[], Routed> context) {
        super.init(context);
        commit = new PromptCommit(context, backlog);
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        commit.soon();
        try {
            Submission sent = reader.read(record.value());
            Instant now = Instant.now();
            Filing filing = Admission.admit(sent, Instant.ofEpochMilli(record.timestamp()), now);
            Instant first = ReplayHeader.firstArrival(record.headers());
            byte[] checked = FilingCodec.encode(first == null ? filing : filing.replayed(first));
            context().forward(Routed.to(Routed.Route.COMPANY, filing.company().value(), checked, now.toEpochMilli()));
        } catch (Refusal refusal) {
            reject(record, refusal);
        }
    }

    private void reject(Record<byte[], byte[]> record, Refusal refusal) {
        var source = context().recordMetadata().orElseThrow();
        Instant now = Instant.now();
        byte[] value = record.value();
        Rejection rejection = new Rejection(
                refusal.reason().name(),
                Excerpt.cut(refusal.getMessage(), MESSAGE_LENGTH),
                source.topic(),
                source.partition(),
                source.offset(),
                requireNonNullElse(
                        ReplayHeader.firstArrival(record.headers()), Instant.ofEpochMilli(record.timestamp())),
                now,
                value == null ? null : ByteBuffer.wrap(value, 0, Math.min(value.length, Limits.RECORD_BYTES)),
                value != null && value.length > Limits.RECORD_BYTES);
        byte[] key =
                record.key() == null ? null : Arrays.copyOf(record.key(), Math.min(record.key().length, KEY_BYTES));
        context()
                .forward(Routed.to(
                        Routed.Route.REJECTED,
                        key,
                        rejections.write(Events.of(rejection, rules.version())),
                        now.toEpochMilli()));
        context()
                .forward(Routed.to(
                        Routed.Route.COMPANY, Long.toString(source.offset()), new byte[0], now.toEpochMilli()));
        metrics.rejected(refusal.reason());
        // The topic has every rejection; the log need not drown in a flood of them.
        if (now.toEpochMilli() - lastLogged >= LOG_INTERVAL_MS) {
            lastLogged = now.toEpochMilli();
            LOG.warn(
                    "Rejected {} partition {} offset {}: {}: {}",
                    source.topic(),
                    source.partition(),
                    source.offset(),
                    refusal.reason(),
                    Excerpt.oneLine(refusal.getMessage()));
        }
    }
}
