package org.solvencywatch.wire.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.SampleEvents;
import org.solvencywatch.wire.registry.SchemaId;

/** A schema that a record header names, and the headers that a rejection keeps. */
class SchemaHeaderTest {
    private static final SchemaId GUID = new SchemaId.Guid(UUID.fromString("00112233-4455-6677-8899-aabbccddeeff"));
    private static final byte[] PREFIXED = AvroValues.filing(7, SampleEvents.FILING);
    private static final byte[] BARE = Arrays.copyOfRange(PREFIXED, 5, PREFIXED.length);

    private final AvroFilingReader reader = new AvroFilingReader((topic, id) -> {
        if (!id.equals(GUID) && !id.equals(new SchemaId.Numeric(7))) {
            throw new BadRecordException(RejectionReason.UNKNOWN_SCHEMA, "no schema {}", "немає схеми {}", id);
        }
        return topic.schema();
    });

    private static Headers naming(String hex) {
        return new RecordHeaders()
                .add("__value_schema_id", hex == null ? null : HexFormat.of().parseHex(hex));
    }

    @ParameterizedTest
    @CsvSource({
        "0100112233445566778899aabbccddeeff, false",
        "0000000007, false",
        "0100112233445566778899aabbccddeeff, true",
        "0000000008, true",
        "ff, true",
        ", true"
    })
    void theHeaderIsTriedFirstAndThenThePrefix(String header, boolean prefixed) throws Exception {
        assertThat(reader.read(prefixed ? PREFIXED : BARE, naming(header))).isEqualTo(SampleEvents.FILING.sent());
    }

    @ParameterizedTest
    @CsvSource({"0000000008, no schema 8", "010011, holds neither", "'', holds neither"})
    void whenBothFailTheErrorIsTheHeaders(String header, String words) {
        assertThatThrownBy(() -> reader.read(BARE, naming(header))).hasMessageContaining(words);
    }

    @Test
    void aRejectionKeepsTheHeadersThatFitAndAlwaysTheSchemas() {
        Headers headers = naming("0000000007").add("huge", new byte[RejectedHeaders.MAX_BYTES]);
        for (int i = 0; i < 20_000; i++) {
            headers.add("", null);
        }
        RejectedHeaders rejected = RejectedHeaders.of(headers.add("last", new byte[1]));
        assertThat(rejected.kept())
                .extracting(Header::key)
                .startsWith("__value_schema_id", "")
                .endsWith("last")
                .doesNotContain("huge");
        assertThat(rejected.kept().size()).isLessThan(10_000).isEqualTo(20_003 - rejected.dropped());
    }
}
