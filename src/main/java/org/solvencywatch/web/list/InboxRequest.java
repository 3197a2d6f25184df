package org.solvencywatch.web.list;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.inbox.InboxQuery;
import org.solvencywatch.readmodel.inbox.NetChange;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.shared.RequestParams;

/** A parsed request for the inbox. */
public record InboxRequest(WatchlistRequest companies, InboxQuery.Selection selection) {
    public static final List<String> PARAMS = Stream.concat(
                    WatchlistRequest.PARAMS.stream(), Stream.of("since", "until", "include", "direction"))
            .toList();

    public static InboxRequest of(RequestParams params, ZoneId zone) {
        WatchlistRequest companies = WatchlistRequest.of(params);
        return new InboxRequest(
                companies,
                new InboxQuery.Selection(
                        companies.filter(),
                        TimeSpanParser.of(params, zone),
                        params.choices("include", List.of(InboxQuery.Extra.values())),
                        params.choices("direction", List.of(NetChange.Direction.values())),
                        params.sortIfAsked(InboxQuery.SORTS, SortKey.PRIORITY)));
    }

    public ListExport<InboxQuery.InboxRow> export(InboxQuery query, DeskRequest desk, Language language) {
        return new ListExport<>(
                "inbox", InboxColumns.of(query.age(), desk, language), take -> query.forEach(selection, take));
    }
}
