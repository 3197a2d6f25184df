package org.solvencywatch.web.shared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.readmodel.query.EventListQuery;
import org.solvencywatch.readmodel.query.ResultPage;

/** Reads a request for a list of alerts, warnings or rejections. Pages and the API take the same parameters. */
public record EventListRequest(EventListQuery events, RequestParams params) {
    public ResultPage<ObjectNode> alerts() {
        return events.alerts(
                params.company(),
                params.choices("kind", List.of(Alert.Kind.values())),
                params.choices("level", List.of(Standing.values())),
                params.pageRequest());
    }

    public ResultPage<ObjectNode> warnings() {
        return events.warnings(params.company(), params.pageRequest());
    }

    public ResultPage<ObjectNode> rejections() {
        return events.rejections(params.choices("reason", List.of(RejectionReason.values())), params.pageRequest());
    }
}
