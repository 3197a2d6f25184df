package org.solvencywatch.wire.registry;

import org.apache.avro.Schema;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.wire.Topic;
import org.solvencywatch.wire.UnavailableException;

/** Finds the schema that a record was written with. */
@FunctionalInterface
public interface SchemaLookup {
    /**
     * Looks up the schema of a record. The topic is needed because each context of a registry has its own ids.
     *
     * @throws BadRecordException where the registry works, and gives no Avro schema for the id
     * @throws UnavailableException where the registry cannot answer now
     */
    Schema find(Topic topic, SchemaId id) throws BadRecordException;
}
