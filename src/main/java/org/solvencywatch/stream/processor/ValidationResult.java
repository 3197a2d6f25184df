package org.solvencywatch.stream.processor;

import org.solvencywatch.filing.Filing;
import org.solvencywatch.wire.avro.Rejection;

/** What the first stage makes of an input record. */
public sealed interface ValidationResult {

    record Valid(Filing filing) implements ValidationResult {}

    record Invalid(Rejection rejection) implements ValidationResult {}
}
