package org.solvencywatch.web.upload;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.shared.UploadReceipt;

/**
 * A page of a held upload's reports, the corrected ones and those with the gravest warnings first.
 *
 * @param edition how many times the upload has been corrected
 * @param reading what the readers refused and noted
 * @param warned how many reports have each kind of warning, for the kinds that any has
 */
public record UploadPreview(
        int edition,
        UploadReceipt reading,
        long companies,
        long omitted,
        Map<PreviewWarning.Code, Long> warned,
        ResultPage<ReportPreview> reports) {

    public long toPublish() {
        return reports.total() - omitted;
    }

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("would_publish", reading.published())
                .put("passed_over", reading.count(UploadReceipt.Kind.PASSED_OVER))
                .put("refused", reading.count(UploadReceipt.Kind.REFUSED))
                .put("total", reports.total())
                .put("truncated", reports.hasNext() || reading.areRemarksCut());
        ObjectNode counts = json.putObject("warnings");
        warned.forEach((code, count) -> counts.put(code.name(), count));
        json.putArray("reports").addAll(reports.map(ReportPreview::toJson).items());
        json.putArray("remarks")
                .addAll(reading.remarks().stream()
                        .map(UploadReceipt.Remark::toJson)
                        .toList());
        return json;
    }
}
