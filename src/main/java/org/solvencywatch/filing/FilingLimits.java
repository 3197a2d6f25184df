package org.solvencywatch.filing;

/** Size limits of a filing. They keep every record that the service writes well under Kafka's 1 MiB default. */
public final class FilingLimits {
    public static final int RECORD_BYTES = 512 * 1024;
    public static final int TEXT_LENGTH = 1000;
    public static final int KEY_LENGTH = 64;
    public static final int LINES_IN_COLUMN = 300;
    public static final int FACTS = 200;

    /** The largest amount, in thousands. No sum of a statement's lines can then overflow a long of hryvnias. */
    public static final double AMOUNT = 1e13;

    private FilingLimits() {}
}
