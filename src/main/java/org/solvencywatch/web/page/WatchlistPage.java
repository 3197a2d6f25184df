package org.solvencywatch.web.page;

import java.util.List;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.web.list.CaseMenus;
import org.solvencywatch.web.list.FilterForm;
import org.solvencywatch.web.list.WatchlistRequest;
import org.solvencywatch.web.shared.RequestParams;

/** The model of the list of all companies. */
public record WatchlistPage(
        FilterForm form, ResultPage<WatchlistRow> companies, SortOrder order, boolean hasCompanies) {
    static WatchlistPage of(ReadModel readModel, PageContext context, RequestParams params) {
        WatchlistRequest request = WatchlistRequest.of(params);
        WatchlistQuery watchlist = context.desk().watchlist(context.age(), params);
        SortOrder order = WatchlistRequest.order(params);
        List<Period> periods = readModel.totals().periods();
        return new WatchlistPage(
                FilterForm.of(
                        request, params, watchlist, periods, context.hasDesk() ? CaseMenus.of(params) : List.of()),
                watchlist.page(request.filter(), order, params.pageRequest()),
                order,
                !periods.isEmpty());
    }
}
