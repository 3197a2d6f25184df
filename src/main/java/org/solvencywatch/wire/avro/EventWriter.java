package org.solvencywatch.wire.avro;

/** Encodes the events of one topic in the Confluent wire format, with the registry's id for their schema. */
public record EventWriter(int schemaId) {

    public byte[] write(AvroEvent event) {
        return event.encode(ConfluentWireFormat.prefix(schemaId));
    }
}
