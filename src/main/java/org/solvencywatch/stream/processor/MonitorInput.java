package org.solvencywatch.stream.processor;

import org.solvencywatch.filing.Filing;

/** A record of the by-company repartition topic. */
public sealed interface MonitorInput {

    record NewFiling(Filing filing) implements MonitorInput {}

    /** Asks for one rejection to be counted, since the first stage has no state to count it in. */
    record CountRejection() implements MonitorInput {}
}
