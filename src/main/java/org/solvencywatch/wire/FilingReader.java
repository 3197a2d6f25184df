package org.solvencywatch.wire;

import java.io.EOFException;
import java.io.IOException;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Limits;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.filing.Submission;

/**
 * Reads a filing by its producer's own schema, matching fields by name as Avro's resolution does.
 *
 * <p>Avro's generic reader is not used because the bytes are untrusted: this one checks each count and length before
 * it allocates, names the field at fault, and does not take microseconds for milliseconds.
 */
public final class FilingReader {
    private final Schemas schemas;

    public FilingReader(Schemas schemas) {
        this.schemas = schemas;
    }

    public Submission read(byte @Nullable [] value) throws Refusal {
        if (value == null) {
            throw new Refusal(
                    Reason.NULL_VALUE, "the record has no value; to withdraw a period, file it with withdrawn=true");
        }
        int id = Frame.schemaId(value);
        if (value.length > Limits.RECORD_BYTES) {
            throw new Refusal(
                    Reason.TOO_LARGE, "the value has " + value.length + " bytes; the limit is " + Limits.RECORD_BYTES);
        }
        Schema writer = schemas.byId(id);
        if (writer.getType() != Schema.Type.RECORD
                || writer.getField("year") == null
                || writer.getField("quarter") == null) {
            throw new Refusal(
                    Reason.INCOMPATIBLE_SCHEMA,
                    "schema " + id + ", " + Excerpt.of(writer.getFullName())
                            + ", is not a filing: it needs company_id, year and quarter");
        }
        AvroInput in = new AvroInput(Frame.body(value), value.length);
        Submission.Builder filing = new Submission.Builder();
        String place = "";
        try {
            for (Schema.Field field : writer.getFields()) {
                place = field.name();
                readField(in, place, in.branch(field.schema()), filing);
            }
            if (!in.isAtEnd()) {
                throw new IOException("bytes are left over after it");
            }
        } catch (IOException | AvroRuntimeException | UnsupportedOperationException e) {
            String cause = e instanceof EOFException ? "the value ends too soon" : Unavailable.rootCause(e);
            throw new Refusal(Reason.NOT_AVRO, "the bytes do not fit schema " + id + " at " + place + ": " + cause);
        }
        return filing.build();
    }

    private static void readField(AvroInput in, String name, Schema type, Submission.Builder filing)
            throws IOException, Refusal {
        if (type.getType() == Schema.Type.NULL) {
            return;
        }
        switch (name) {
            case "company_id" -> filing.companyId(in.text(name, type));
            case "year" -> filing.year(in.whole(name, type));
            case "quarter" -> filing.quarter(in.whole(name, type));
            case "company_name" -> filing.companyName(in.text(name, type));
            case "kved" -> filing.kved(in.text(name, type));
            case "revision" -> filing.revision(in.whole(name, type));
            case "filed_at" -> filing.filedAt(in.instant(name, type));
            case "withdrawn" -> filing.withdrawn(in.flag(name, type));
            case "balance" -> readStatement(in, Form.BALANCE, type, filing);
            case "income" -> readStatement(in, Form.INCOME, type, filing);
            case "cash_flow" -> readStatement(in, Form.CASH_FLOW, type, filing);
            case "facts" -> in.amounts(name, type, filing.facts());
            default -> in.skip(type);
        }
    }

    private static void readStatement(AvroInput in, Form form, Schema type, Submission.Builder filing)
            throws IOException, Refusal {
        if (type.getType() != Schema.Type.RECORD || type.getField("current") == null) {
            throw AvroInput.mismatch(form.field(), type, "a record with a current column");
        }
        for (Schema.Field field : type.getFields()) {
            Schema column = in.branch(field.schema());
            boolean filled = column.getType() != Schema.Type.NULL;
            if (filled && field.name().equals("current")) {
                in.amounts(form.field() + ".current", column, filing.current(form));
            } else if (filled && field.name().equals("comparative")) {
                in.amounts(form.field() + ".comparative", column, filing.comparative(form));
            } else {
                in.skip(column);
            }
        }
    }
}
