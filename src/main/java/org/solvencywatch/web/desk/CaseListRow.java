package org.solvencywatch.web.desk;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.readmodel.desk.CaseRow;
import org.solvencywatch.readmodel.desk.DeskQuery;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.shared.RequestParams;

/**
 * A row of the list of cases.
 *
 * @param company null where it has no report on file
 */
public record CaseListRow(
        CaseRow review,
        @Nullable WatchlistRow company,
        @Nullable Double exposure) {
    public static final List<SheetColumn<CaseListRow>> COLUMNS = List.of(
            new SheetColumn<>("company_id", row -> row.review().company()),
            new SheetColumn<>("company_name", row -> row.figure(WatchlistRow::name)),
            new SheetColumn<>("period", row -> row.figure(WatchlistRow::period)),
            new SheetColumn<>("verdict", row -> row.figure(WatchlistRow::verdict)),
            new SheetColumn<>(
                    "priority_12m",
                    row -> row.figure(company -> company.figures().priority12m())),
            new SheetColumn<>("exposure", CaseListRow::exposure),
            new SheetColumn<>("case_status", row -> row.review().status()),
            new SheetColumn<>("assignee", row -> row.review().assignee()),
            new SheetColumn<>("last_note", row -> row.review().noteText()),
            new SheetColumn<>(
                    "changed_at", row -> row.review().review().editedAt().orElse(null)));

    public static ResultPage<CaseListRow> page(
            DeskRequest request, RequestParams params, ResultPage.PageRequest window) {
        DeskQuery desk = request.requireOn().desk();
        ResultPage<CaseRow> cases =
                ResultPage.within(desk.cases(request.portfolio(), request.caseFilter(params)), window);
        Map<CompanyId, WatchlistRow> companies =
                desk.companiesOf(cases.map(CaseRow::company).items());
        return cases.map(row -> new CaseListRow(row, companies.get(row.company()), request.exposureOf(row.company())));
    }

    private @Nullable Object figure(Function<WatchlistRow, @Nullable Object> value) {
        return company == null ? null : value.apply(company);
    }
}
