package org.solvencywatch.wire.avro;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.avro.Schema;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** Reads the ways in which Avro, Kafka Connect and Debezium write a decimal number. */
final class AvroDecimals {
    /** Far beyond any amount. They keep the arithmetic on a hostile value short. */
    private static final int MAX_BYTES = 512;

    private static final int MAX_SCALE = 1000;

    private AvroDecimals() {}

    /** Null, with nothing read, where the type is not a decimal. */
    static @Nullable BigDecimal read(BoundedAvroDecoder in, Schema type) throws IOException {
        String logical = type.getProp("logicalType");
        boolean isBytes = type.getType() == Schema.Type.BYTES;
        if ("decimal".equals(logical) && (isBytes || type.getType() == Schema.Type.FIXED)) {
            Object scale = type.getObjectProp("scale");
            // With a scale of any other type, no power of ten is known to be right.
            return scale == null || scale instanceof Integer
                    ? of(in.readBytes(type), scale == null ? 0 : (Integer) scale)
                    : null;
        }
        if ("big-decimal".equals(logical) && isBytes) {
            byte[] bytes = in.readBytes(type);
            var inner = new BoundedAvroDecoder(DecoderFactory.get().binaryDecoder(bytes, null), bytes.length);
            return of(inner.readBytes(type), inner.readLong());
        }
        if (isVariableScale(type)) {
            long scale = in.readLong();
            return of(in.readBytes(type.getField("value").schema()), scale);
        }
        return null;
    }

    /** Debezium's record for a column that declares no scale. */
    private static boolean isVariableScale(Schema type) {
        return type.getType() == Schema.Type.RECORD
                && type.getFields().size() == 2
                && isField(type.getFields().get(0), "scale", Schema.Type.INT)
                && isField(type.getFields().get(1), "value", Schema.Type.BYTES);
    }

    private static boolean isField(Schema.Field field, String name, Schema.Type type) {
        return field.name().equals(name) && field.schema().getType() == type;
    }

    private static BigDecimal of(byte[] unscaled, long scale) throws MalformedValueException {
        if (unscaled.length == 0 || unscaled.length > MAX_BYTES || scale < -MAX_SCALE || scale > MAX_SCALE) {
            throw new MalformedValueException(
                    "a decimal of {} bytes with a scale of {}",
                    "десяткове число: довжина в байтах — {}, знаків після коми — {}",
                    unscaled.length,
                    scale);
        }
        return new BigDecimal(new BigInteger(unscaled), (int) scale);
    }
}
