package org.solvencywatch.wire.registry;

import org.apache.avro.Schema;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.wire.UnavailableException;

/** Finds the schema that a record was written with. */
@FunctionalInterface
public interface SchemaLookup {
    /**
     * Looks a schema id up.
     *
     * @throws BadRecordException where the id definitely names no Avro schema
     * @throws UnavailableException where the registry cannot answer now
     */
    Schema byId(int id) throws BadRecordException;
}
