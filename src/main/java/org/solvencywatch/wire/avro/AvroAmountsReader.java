package org.solvencywatch.wire.avro;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.apache.avro.Schema;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * Reads a column or the facts of a filing: a map of numbers of any Avro type. A null amount is a blank line.
 *
 * @param place the field's name, for errors
 * @param money whether the numbers are thousands of hryvnias, which count to the hryvnia
 */
record AvroAmountsReader(BoundedAvroDecoder in, String place, boolean money, Map<String, Double> into) {
    private static final int HRYVNIA_SCALE = 3;

    void read(Schema type) throws IOException, BadRecordException {
        if (type.getType() == Schema.Type.MAP) {
            for (long block = in.readBlockCount(); block > 0; block = in.readBlockCount()) {
                for (long i = 0; i < block; i++) {
                    readAmount(in.readString(), type.getValueType());
                }
            }
        } else if (isEntryList(type)) {
            Schema entry = type.getElementType();
            for (long block = in.readBlockCount(); block > 0; block = in.readBlockCount()) {
                for (long i = 0; i < block; i++) {
                    readAmount(
                            in.readString(place, in.branch(entry.getField("key").schema())),
                            entry.getField("value").schema());
                }
            }
        } else {
            throw BoundedAvroDecoder.mismatch(place, type, "a map of doubles", "словник чисел");
        }
    }

    /** Kafka Connect's Avro converter writes a map as an array of entries when its keys are optional. */
    private static boolean isEntryList(Schema type) {
        if (type.getType() != Schema.Type.ARRAY || type.getElementType().getType() != Schema.Type.RECORD) {
            return false;
        }
        var fields = type.getElementType().getFields();
        return fields.size() == 2
                && fields.get(0).name().equals("key")
                && fields.get(1).name().equals("value");
    }

    private void readAmount(String key, Schema declared) throws IOException, BadRecordException {
        Schema type = in.branch(declared);
        switch (type.getType()) {
            case DOUBLE -> into.put(key, in.readDouble());
            // Read as its shortest decimal, since widening 0.1f adds digits. Java 17's toString is not always shortest.
            case FLOAT -> into.put(key, Double.valueOf(NumberOutput.toString(in.readFloat(), true)));
            case INT, LONG -> into.put(key, exact(key, BigDecimal.valueOf(whole(type))));
            case NULL -> {}
            default -> {
                BigDecimal decimal = AvroDecimals.read(in, type);
                if (decimal == null) {
                    throw BoundedAvroDecoder.mismatch(
                            Text.of("an amount of {}", "суму в полі \"{}\"", place),
                            type,
                            Text.of("a double, decimal, long, int or float", "число"));
                }
                into.put(key, exact(key, decimal));
            }
        }
    }

    /** Avro allows no scale on a whole number, so whether its writer applied one is not known. */
    private long whole(Schema type) throws IOException, BadRecordException {
        if (type.getObjectProp("scale") instanceof Number scale && scale.intValue() != 0) {
            throw BoundedAvroDecoder.mismatch(
                    Text.of("an amount of {} with a scale", "суму з масштабом у полі \"{}\"", place),
                    type,
                    Text.of("a decimal in bytes or fixed", "десяткове число"));
        }
        return in.readLong();
    }

    /** Money is rounded to the hryvnia first, since a double could move a long decimal across the half. */
    private double exact(String key, BigDecimal number) throws BadRecordException {
        if (!money) {
            return number.doubleValue();
        }
        BigDecimal rounded = number.setScale(HRYVNIA_SCALE, RoundingMode.HALF_UP);
        double thousands = rounded.doubleValue();
        // The validator refuses what is over the limit.
        if (Math.abs(thousands) <= FilingLimits.AMOUNT
                && Hryvnias.ofThousands(thousands) != rounded.unscaledValue().longValue()) {
            throw new BadRecordException(
                    RejectionReason.TOO_LARGE,
                    "{} {} is {}, which has too many digits to be kept to the hryvnia",
                    "поле \"{}\": значення {}, {}, завелике, щоб зберегти його з точністю до гривні",
                    place,
                    SafeText.quote(key),
                    rounded.toPlainString());
        }
        return thousands;
    }
}
