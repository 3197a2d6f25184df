package org.solvencywatch.stream.processor;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.Warning;
import org.solvencywatch.state.TotalsCodec;

/** What the second stage forwards: one type for each branch of the topology. */
public sealed interface MonitorOutput {

    /** The assessment is null for a withdrawn period, which makes the record a tombstone. */
    record NewAssessment(@Nullable Assessment assessment) implements MonitorOutput {}

    record NewAlert(Alert alert) implements MonitorOutput {}

    record NewWarning(Warning warning) implements MonitorOutput {}

    record SectorPartial(TotalsCodec.SectorPartials totals) implements MonitorOutput {}

    record InputPartial(Map<Integer, InputTotals> totals) implements MonitorOutput {}
}
