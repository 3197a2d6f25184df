package org.solvencywatch.web.page;

import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.EventRow;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.wire.Topic;

/** The latest alerts and warnings, in two lists because the many warnings would hide the alerts. */
public record LatestEvents(ResultPage<EventRow> alerts, ResultPage<EventRow> warnings) {
    private static final int SHOWN = 6;

    static LatestEvents of(ReadModel readModel, DataAge age) {
        return new LatestEvents(
                readModel.events(Topic.ALERTS, age).latest(null, SHOWN),
                readModel.events(Topic.WARNINGS, age).latest(null, SHOWN));
    }
}
