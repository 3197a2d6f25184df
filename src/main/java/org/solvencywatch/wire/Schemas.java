package org.solvencywatch.wire;

import org.apache.avro.Schema;
import org.solvencywatch.filing.Refusal;

/** Finds the schema that a record was written with. */
@FunctionalInterface
public interface Schemas {
    /**
     * Looks an id up.
     *
     * @throws Refusal where it is certain that the id names no Avro schema
     * @throws Unavailable where that cannot be told now
     */
    Schema byId(int id) throws Refusal;
}
