package org.solvencywatch.wire.avro;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.wire.registry.SchemaId;

/**
 * The Confluent wire format: a prefix of a zero byte and the schema's id in four big-endian bytes, then Avro's binary
 * encoding. Or the value has no prefix, and a record header names the schema.
 */
final class ConfluentWireFormat {
    static final String SCHEMA_HEADER = "__value_schema_id";

    private static final int PREFIX_BYTES = 5;
    private static final int GUID_HEADER_BYTES = 17;

    private ConfluentWireFormat() {}

    static byte[] prefix(int schemaId) {
        return ByteBuffer.allocate(PREFIX_BYTES).put((byte) 0).putInt(schemaId).array();
    }

    static boolean hasPrefix(byte[] value) {
        return value.length >= PREFIX_BYTES && value[0] == 0;
    }

    static SchemaId idInPrefix(byte[] value) throws BadRecordException {
        if (!hasPrefix(value)) {
            throw new BadRecordException(
                    RejectionReason.NOT_AVRO,
                    "the value does not start with a zero byte and a four-byte schema id",
                    "запис не починається з нульового байта й чотирибайтового номера схеми");
        }
        return new SchemaId.Numeric(ByteBuffer.wrap(value).getInt(1));
    }

    /** The header holds a one byte and a GUID, or the same as a prefix. */
    static SchemaId idInHeader(byte[] header) throws BadRecordException {
        if (hasPrefix(header)) {
            return idInPrefix(header);
        }
        if (header.length < GUID_HEADER_BYTES || header[0] != 1) {
            throw new BadRecordException(
                    RejectionReason.NOT_AVRO,
                    "the header {} holds neither a schema's GUID nor its id",
                    "заголовок «{}» не містить ідентифікатора схеми",
                    SCHEMA_HEADER);
        }
        ByteBuffer guid = ByteBuffer.wrap(header);
        return new SchemaId.Guid(new UUID(guid.getLong(1), guid.getLong(1 + Long.BYTES)));
    }

    static BinaryDecoder afterPrefix(byte[] value) {
        return DecoderFactory.get().binaryDecoder(value, PREFIX_BYTES, value.length - PREFIX_BYTES, null);
    }

    static byte[] withoutPrefix(byte[] value) {
        return Arrays.copyOfRange(value, PREFIX_BYTES, value.length);
    }
}
