package org.solvencywatch.testing;

import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.solvencywatch.wire.EventWriter;
import org.solvencywatch.wire.Events;
import org.solvencywatch.wire.Topic;

/** Values in the wire format, as another program would write them. */
public final class Wire {
    private Wire() {}

    public static byte[] filing(int schemaId, Filings filing) {
        return new EventWriter(schemaId, Topic.FILINGS.schema()).write(Events.of(filing.sent()));
    }

    /** From Avro's own JSON encoding. */
    public static byte[] value(int schemaId, Schema schema, String avroJson) throws IOException {
        GenericRecord record = new GenericDatumReader<GenericRecord>(schema)
                .read(null, DecoderFactory.get().jsonDecoder(schema, avroJson.replace('\'', '"')));
        return new EventWriter(schemaId, schema).write(record);
    }

    /** A record schema from its fields, with single quotes for double. */
    public static Schema schema(String fields) {
        return new Schema.Parser()
                .parse(("{'type':'record','name':'Filing','namespace':'org.solvencywatch.events','fields':[" + fields
                                + "]}")
                        .replace('\'', '"'));
    }
}
