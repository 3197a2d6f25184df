package org.solvencywatch.web.page;

import org.solvencywatch.readmodel.query.EventRow;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.wire.Topic;

/** The latest alerts and warnings, in two lists because the many warnings would hide the alerts. */
public record LatestEvents(ResultPage<EventRow> alerts, ResultPage<EventRow> warnings) {
    private static final int SHOWN = 6;

    public static LatestEvents of(PageContext context) {
        return new LatestEvents(
                context.desk().events(Topic.ALERTS, context.age()).latest(null, SHOWN),
                context.desk().events(Topic.WARNINGS, context.age()).latest(null, SHOWN));
    }
}
