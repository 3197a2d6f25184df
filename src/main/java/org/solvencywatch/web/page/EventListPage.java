package org.solvencywatch.web.page;

import java.util.List;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Alert;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.CompanySelection;
import org.solvencywatch.readmodel.query.EventFilter;
import org.solvencywatch.readmodel.query.EventRow;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.web.list.EventListRequest;
import org.solvencywatch.web.list.FilterForm;
import org.solvencywatch.web.list.FilterMenu;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.wire.Topic;

/** The model of the page that lists alerts, or warnings. */
public record EventListPage(
        boolean ofAlerts, FilterForm form, ResultPage<EventRow> events, SortOrder order, boolean filtered) {
    static EventListPage of(ReadModel readModel, Topic topic, PageContext context, RequestParams params) {
        EventListRequest request = EventListRequest.of(
                context.desk().events(topic, context.age()),
                params,
                context.visitor().zone());
        EventFilter filter = request.filter();
        List<FilterMenu> own = topic != Topic.ALERTS
                ? List.of()
                : List.of(
                        FilterMenu.of(
                                "kind",
                                Text.of("Change", "Зміна"),
                                List.of(Alert.Kind.values()),
                                DisplayNames::of,
                                filter.kinds()),
                        FilterMenu.of(
                                "level",
                                Text.of("New risk status", "Новий статус ризику"),
                                List.of(Standing.values()),
                                DisplayNames::of,
                                filter.levels()));
        return new EventListPage(
                topic == Topic.ALERTS,
                FilterForm.of(
                                request.companies(),
                                params,
                                readModel.watchlist(context.age(), CompanySelection.ALL),
                                readModel.totals().periods(),
                                own)
                        .leadingWith(topic == Topic.ALERTS ? "level" : "signal"),
                request.page(params.pageRequest()),
                request.order(),
                !filter.equals(EventFilter.of(null)) || context.portfolio() != null);
    }
}
