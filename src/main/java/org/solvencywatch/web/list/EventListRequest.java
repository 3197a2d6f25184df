package org.solvencywatch.web.list;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.readmodel.query.EventFilter;
import org.solvencywatch.readmodel.query.EventListQuery;
import org.solvencywatch.readmodel.query.EventRow;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.wire.Topic;

/** A parsed request for a list of alerts or warnings. Pages, exports and the API take the same parameters. */
public record EventListRequest(EventListQuery query, WatchlistRequest companies, EventFilter filter, SortOrder order) {
    public static List<String> params(Topic topic) {
        return topic == Topic.ALERTS
                ? WatchlistRequest.paramsAnd("company", "since", "until", "kind")
                : WatchlistRequest.paramsAnd("company", "since", "until");
    }

    public static EventListRequest of(EventListQuery query, RequestParams params, ZoneId zone) {
        boolean alerts = query.topic() == Topic.ALERTS;
        // An alert's level is its new standing, as in the event.
        WatchlistRequest companies = WatchlistRequest.of(alerts ? params.without("level") : params);
        return new EventListRequest(
                query,
                companies,
                new EventFilter(
                        companies.filter(),
                        TimeSpanParser.of(params, zone),
                        params.company(),
                        alerts ? params.choices("kind", List.of(Alert.Kind.values())) : Set.of(),
                        alerts ? params.choices("level", List.of(Standing.values())) : Set.of()),
                params.sort(query.sorts(), SortKey.TIME));
    }

    public ResultPage<EventRow> page(ResultPage.PageRequest window) {
        return query.page(filter, order, window);
    }

    public ListExport<JsonNode> export() {
        List<String> own = query.topic() == Topic.ALERTS
                ? List.of("kind", "level", "previous_level", "pp", "kp", "kz", "assets", "liabilities", "alert_id")
                : List.of("standing", "raised", "cleared", "warning_id");
        List<String> fields = Stream.of(
                        List.of("published_at", "company_id", "company_name", "kved", "period", "cause"),
                        own,
                        List.of("message", "priority", SheetColumn.SUSPECT_UNIT),
                        query.topic() == Topic.ALERTS ? List.of(SheetColumn.WAY_OUT) : List.<String>of())
                .flatMap(List::stream)
                .toList();
        return new ListExport<>(
                query.topic().suffix(),
                SheetColumn.ofEvent(fields),
                take -> query.forEach(filter, order, row -> take.accept(row.event())));
    }
}
