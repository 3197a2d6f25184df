package org.solvencywatch.web.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.solvencywatch.readmodel.query.RejectionQuery;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.web.list.RejectionListRequest;
import org.solvencywatch.web.shared.RequestParams;

/** The model of the list of rejected records. */
public record RejectionsPage(ResultPage<ObjectNode> rejections, SortOrder order) {
    static RejectionsPage of(RejectionQuery query, RequestParams params) {
        RejectionListRequest request = RejectionListRequest.of(params);
        return new RejectionsPage(request.page(query), request.order());
    }
}
