package org.solvencywatch.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.Schema;

/** The public topics, with the schema and the settings of each. */
public enum Topic {
    FILINGS("filing"),
    ASSESSMENTS("assessment"),
    ALERTS("alert"),
    WARNINGS("warning"),
    SECTORS("sector"),
    REJECTED("rejection"),
    TOTALS("totals"),
    ACTIONS("action");

    public static final Duration WITHDRAWALS_KEPT = Duration.ofDays(30);
    public static final Duration REJECTIONS_KEPT = Duration.ofDays(90);

    @SuppressWarnings("ImmutableEnumChecker") // Nothing adds to a schema once it is parsed.
    private final Schema schema;

    Topic(String schemaName) {
        try (InputStream text = Topic.class.getResourceAsStream("/schemas/" + schemaName + ".avsc")) {
            schema = new Schema.Parser().parse(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Schema schema() {
        return schema;
    }

    /** The name without its prefix. */
    public String suffix() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Settings for a topic that the service creates. Small topics stay uncompressed: not every client has lz4. */
    public Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(
                switch (this) {
                    case FILINGS, ALERTS, WARNINGS, ACTIONS ->
                        Map.of("cleanup.policy", "delete", "retention.ms", "-1", "retention.bytes", "-1");
                    case ASSESSMENTS ->
                        Map.of("cleanup.policy", "compact", "delete.retention.ms", millis(WITHDRAWALS_KEPT));
                    // Read whole at every start, so they are compacted often.
                    case SECTORS, TOTALS -> Map.of("cleanup.policy", "compact", "segment.bytes", "4194304");
                    case REJECTED -> Map.of("cleanup.policy", "delete", "retention.ms", millis(REJECTIONS_KEPT));
                });
        if (this == FILINGS) {
            // Undated filings are ordered by the broker's timestamps, not by the producers'.
            settings.put("message.timestamp.type", "LogAppendTime");
        } else if (this != ASSESSMENTS) {
            settings.put("compression.type", "uncompressed");
        }
        return settings;
    }

    private static String millis(Duration time) {
        return Long.toString(time.toMillis());
    }
}
