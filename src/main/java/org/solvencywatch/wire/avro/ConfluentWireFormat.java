package org.solvencywatch.wire.avro;

import java.nio.ByteBuffer;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RejectionReason;

/** The Confluent wire format: a zero byte, the schema's id in four big-endian bytes, then Avro's binary encoding. */
final class ConfluentWireFormat {
    static final int HEADER_BYTES = 5;

    private ConfluentWireFormat() {}

    static byte[] header(int schemaId) {
        return ByteBuffer.allocate(HEADER_BYTES).put((byte) 0).putInt(schemaId).array();
    }

    static int schemaId(byte[] value) throws BadRecordException {
        if (value.length < HEADER_BYTES || value[0] != 0) {
            throw new BadRecordException(
                    RejectionReason.NOT_AVRO,
                    "the value does not start with a zero byte and a four-byte schema id",
                    "запис не починається з нульового байта й чотирибайтового номера схеми");
        }
        return ByteBuffer.wrap(value).getInt(1);
    }

    static BinaryDecoder body(byte[] value) {
        return DecoderFactory.get().binaryDecoder(value, HEADER_BYTES, value.length - HEADER_BYTES, null);
    }
}
