package org.solvencywatch.web.list;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.readmodel.query.RejectionQuery;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.shared.RequestParams;

/** A parsed request for the list of rejected records. */
public record RejectionListRequest(Set<RejectionReason> reasons, SortOrder order, ResultPage.PageRequest window) {
    public static final List<String> PARAMS =
            List.of("reason", DeskRequest.PORTFOLIO, "sort", "order", "page", "page_size");

    public static RejectionListRequest of(RequestParams params) {
        return new RejectionListRequest(
                params.choices("reason", List.of(RejectionReason.values())),
                params.sort(RejectionQuery.SORTS, SortKey.TIME),
                params.pageRequest());
    }

    public ResultPage<ObjectNode> page(RejectionQuery query) {
        return query.page(reasons, order, window);
    }
}
