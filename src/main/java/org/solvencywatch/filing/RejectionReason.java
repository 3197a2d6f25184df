package org.solvencywatch.filing;

/** Why an input record was rejected. The names are published on the rejected topic and in metrics. */
public enum RejectionReason {
    NULL_VALUE,
    NOT_AVRO,
    UNKNOWN_SCHEMA,
    INCOMPATIBLE_SCHEMA,
    NO_COMPANY_ID,
    BAD_COMPANY_ID,
    BAD_PERIOD,
    PERIOD_NOT_ENDED,
    BAD_VERSION,
    EMPTY_FILING,
    NOT_FINITE,
    OLD_LINE_CODES,
    TOO_LARGE
}
