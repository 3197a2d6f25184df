package org.solvencywatch.web.shared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.readmodel.query.EventListQuery;
import org.solvencywatch.readmodel.query.ResultPage;

/** Reads a request for a list of alerts, warnings or rejections. Pages and the API take the same parameters. */
public record EventListRequest(EventListQuery journal, RequestParams params) {
    public ResultPage<ObjectNode> alerts() {
        return journal.alerts(
                params.company(),
                params.choices("kind", List.of(Alert.Kind.values())),
                params.choices("level", List.of(Standing.values())),
                params.window());
    }

    public ResultPage<ObjectNode> warnings() {
        return journal.warnings(params.company(), params.window());
    }

    public ResultPage<ObjectNode> rejections() {
        return journal.rejections(params.choices("reason", List.of(RejectionReason.values())), params.window());
    }
}
