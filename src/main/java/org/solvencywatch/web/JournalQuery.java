package org.solvencywatch.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.view.Journal;
import org.solvencywatch.view.Slice;

/** What a request asks of the journal. Pages and the API take the same parameters. */
record JournalQuery(Journal journal, Params params) {
    Slice<ObjectNode> alerts() {
        return journal.alerts(
                params.company(),
                params.choices("kind", List.of(Alert.Kind.values())),
                params.choices("level", List.of(Standing.values())),
                params.window());
    }

    Slice<ObjectNode> warnings() {
        return journal.warnings(params.company(), params.window());
    }

    Slice<ObjectNode> rejections() {
        return journal.rejections(params.choices("reason", List.of(Reason.values())), params.window());
    }
}
