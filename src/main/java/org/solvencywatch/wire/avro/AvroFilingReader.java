package org.solvencywatch.wire.avro;

import java.io.EOFException;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.registry.SchemaId;
import org.solvencywatch.wire.registry.SchemaLookup;

/**
 * Decodes a filing by its producer's schema, matching fields by name. Avro's generic reader allocates whatever length
 * the bytes claim, does not name the field at fault, and takes microseconds for milliseconds.
 */
public record AvroFilingReader(SchemaLookup schemas) {

    /** For a record with no headers. */
    public RawFiling read(byte @Nullable [] value) throws BadRecordException {
        return read(value, new RecordHeaders());
    }

    /** A header that names a schema counts before the value's prefix, as in Confluent's deserializers. */
    public RawFiling read(byte @Nullable [] value, Headers headers) throws BadRecordException {
        if (value == null) {
            throw new BadRecordException(
                    RejectionReason.NULL_VALUE,
                    "the record has no value; to withdraw a period, file it with withdrawn=true",
                    "запис не має значення; щоб відкликати звіт за період, подайте його з «withdrawn=true»");
        }
        Header header = headers.lastHeader(ConfluentWireFormat.SCHEMA_HEADER);
        if (header == null || header.value() == null) {
            return readPrefixed(value);
        }
        try {
            SchemaId id = ConfluentWireFormat.idInHeader(header.value());
            return decode(id, value, DecoderFactory.get().binaryDecoder(value, null));
        } catch (BadRecordException byHeader) {
            // A program that encodes a record anew may pass on the header of the record that it read.
            try {
                return readPrefixed(value);
            } catch (BadRecordException byPrefix) {
                throw byHeader;
            }
        }
    }

    private RawFiling readPrefixed(byte[] value) throws BadRecordException {
        SchemaId id = ConfluentWireFormat.idInPrefix(value);
        return decode(id, value, ConfluentWireFormat.afterPrefix(value));
    }

    private RawFiling decode(SchemaId id, byte[] value, BinaryDecoder body) throws BadRecordException {
        if (value.length > FilingLimits.RECORD_BYTES) {
            throw new BadRecordException(
                    RejectionReason.TOO_LARGE,
                    "the value has {} bytes; the limit is {}",
                    "розмір запису в байтах — {}, а дозволено до {}",
                    value.length,
                    FilingLimits.RECORD_BYTES);
        }
        Schema writer = schemas.find(Topic.FILINGS, id);
        if (writer.getType() != Schema.Type.RECORD
                || writer.getField("year") == null
                || writer.getField("quarter") == null) {
            throw new BadRecordException(
                    RejectionReason.INCOMPATIBLE_SCHEMA,
                    "schema {}, {}, is not a filing: it needs company_id, year and quarter",
                    "схема {} ({}) не описує звіт: потрібні поля «company_id», «year» і «quarter»",
                    id,
                    SafeText.quote(writer.getFullName()));
        }
        BoundedAvroDecoder in = new BoundedAvroDecoder(body, value.length);
        RawFiling.Builder filing = new RawFiling.Builder();
        String fieldName = "";
        try {
            for (Schema.Field field : writer.getFields()) {
                fieldName = field.name();
                readField(in, fieldName, in.branch(field.schema()), filing);
            }
            if (!in.isAtEnd()) {
                throw new MalformedValueException("bytes are left over after it", "після нього лишилися зайві байти");
            }
        } catch (IOException | RuntimeException e) {
            throw new BadRecordException(
                    RejectionReason.NOT_AVRO,
                    "the bytes do not fit schema {} at {}: {}",
                    "дані не відповідають схемі {} у полі \"{}\": {}",
                    id,
                    fieldName,
                    describe(e));
        }
        return filing.build();
    }

    private static Text describe(Exception e) {
        if (e instanceof MalformedValueException malformed) {
            return malformed.text();
        }
        return e instanceof EOFException
                ? Text.of("the value ends too soon", "запис обривається")
                : Text.of(UnavailableException.rootCause(e), "значення закодовано з помилкою");
    }

    private static void readField(BoundedAvroDecoder in, String name, Schema type, RawFiling.Builder filing)
            throws IOException, BadRecordException {
        if (type.getType() == Schema.Type.NULL) {
            return;
        }
        switch (name) {
            case "company_id" -> filing.companyId(in.readString(name, type));
            case "year" -> filing.year(in.readInt(name, type));
            case "quarter" -> filing.quarter(in.readInt(name, type));
            case "company_name" -> filing.companyName(in.readString(name, type));
            case "kved" -> filing.kved(in.readString(name, type));
            case "revision" -> filing.revision(in.readInt(name, type));
            case "filed_at" -> filing.filedAt(in.readInstant(name, type));
            case "withdrawn" -> filing.withdrawn(in.readBoolean(name, type));
            case "balance" -> readStatement(in, Form.BALANCE, type, filing);
            case "income" -> readStatement(in, Form.INCOME, type, filing);
            case "cash_flow" -> readStatement(in, Form.CASH_FLOW, type, filing);
            case "facts" -> new AvroAmountsReader(in, name, false, filing.facts()).read(type);
            default -> in.skip(type);
        }
    }

    private static void readStatement(BoundedAvroDecoder in, Form form, Schema type, RawFiling.Builder filing)
            throws IOException, BadRecordException {
        if (type.getType() != Schema.Type.RECORD || type.getField("current") == null) {
            throw BoundedAvroDecoder.mismatch(
                    form.field(), type, "a record with a current column", "запис із графою «current»");
        }
        for (Schema.Field field : type.getFields()) {
            Schema column = in.branch(field.schema());
            boolean filled = column.getType() != Schema.Type.NULL;
            if (filled && field.name().equals("current")) {
                new AvroAmountsReader(in, form.field() + ".current", true, filing.current(form)).read(column);
            } else if (filled && field.name().equals("comparative")) {
                new AvroAmountsReader(in, form.field() + ".comparative", true, filing.comparative(form)).read(column);
            } else {
                in.skip(column);
            }
        }
    }
}
