package org.solvencywatch.web.list;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.desk.DeskRequest;

/** The fields of a watchlist row in the API and the exports. New ones go last, for programs that read by position. */
public final class WatchlistColumns {
    private WatchlistColumns() {}

    public static List<SheetColumn<WatchlistRow>> of(DataAge age, DeskRequest desk) {
        return Stream.concat(figures(age).stream(), trailing(desk).stream()).toList();
    }

    /** The columns that end the inbox's rows too. */
    static List<SheetColumn<WatchlistRow>> trailing(DeskRequest desk) {
        List<SheetColumn<WatchlistRow>> columns = new ArrayList<>(desk.columns());
        columns.add(
                new SheetColumn<>(SheetColumn.SUSPECT_UNIT, row -> row.figures().suspectUnit()));
        columns.add(
                new SheetColumn<>(SheetColumn.DEBT_RELIEF, row -> row.figures().debtRelief()));
        columns.add(
                new SheetColumn<>(SheetColumn.NEW_EQUITY, row -> row.figures().newEquity()));
        return columns;
    }

    static List<SheetColumn<WatchlistRow>> figures(DataAge age) {
        return List.of(
                new SheetColumn<>("company_id", WatchlistRow::company),
                new SheetColumn<>("company_name", WatchlistRow::name),
                new SheetColumn<>("kved", WatchlistRow::kved),
                new SheetColumn<>("sector", WatchlistRow::section),
                new SheetColumn<>("period", WatchlistRow::period),
                new SheetColumn<>("standing", WatchlistRow::standing),
                new SheetColumn<>("level", WatchlistRow::level),
                new SheetColumn<>("priority", row -> row.figures().priority()),
                new SheetColumn<>("pp", row -> row.figures().pp()),
                new SheetColumn<>("kp", row -> row.figures().kp()),
                new SheetColumn<>("kz", row -> row.figures().kz()),
                new SheetColumn<>("assets", row -> row.figures().assets()),
                new SheetColumn<>("liabilities", row -> row.figures().liabilities()),
                new SheetColumn<>("sales_12m", row -> row.figures().sales()),
                new SheetColumn<>("size", WatchlistRow::size),
                new SheetColumn<>("signals", row -> String.join(" ", row.signals())),
                new SheetColumn<>("priority_12m", row -> row.figures().priority12m()),
                new SheetColumn<>("verdict", WatchlistRow::verdict),
                new SheetColumn<>("last_filed", WatchlistRow::lastFiled),
                new SheetColumn<>("freshness", row -> age.of(row.latestAssessed())),
                new SheetColumn<>("age_months", row -> age.monthsSince(row.period())));
    }

    public static ObjectNode json(WatchlistRow row, DataAge age, DeskRequest desk) {
        ObjectNode json = SheetColumn.json(of(age, desk), row);
        row.signals().forEach(json.putArray("signals")::add);
        return json;
    }
}
