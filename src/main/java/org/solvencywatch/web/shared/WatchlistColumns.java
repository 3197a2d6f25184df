package org.solvencywatch.web.shared;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.SheetColumn;

/** The fields of a watchlist row in the API and the exports. */
public final class WatchlistColumns {
    private static final List<SheetColumn<WatchlistRow>> FIELDS = List.of(
            new SheetColumn<>("company_id", WatchlistRow::company),
            new SheetColumn<>("company_name", WatchlistRow::name),
            new SheetColumn<>("kved", WatchlistRow::kved),
            new SheetColumn<>("sector", WatchlistRow::section),
            new SheetColumn<>("period", WatchlistRow::period),
            new SheetColumn<>("standing", WatchlistRow::standing),
            new SheetColumn<>("level", WatchlistRow::level),
            new SheetColumn<>("priority", WatchlistRow::priority),
            new SheetColumn<>("pp", WatchlistRow::pp),
            new SheetColumn<>("kp", WatchlistRow::kp),
            new SheetColumn<>("kz", WatchlistRow::kz),
            new SheetColumn<>("assets", WatchlistRow::assets),
            new SheetColumn<>("liabilities", WatchlistRow::liabilities),
            new SheetColumn<>("sales_12m", WatchlistRow::sales),
            new SheetColumn<>("size", WatchlistRow::size),
            new SheetColumn<>("signals", listing -> String.join(" ", listing.signals())),
            new SheetColumn<>("priority_12m", WatchlistRow::priority12m));

    private WatchlistColumns() {}

    public static List<String> headings() {
        return SheetColumn.names(FIELDS);
    }

    public static List<@Nullable Object> cells(WatchlistRow listing) {
        return SheetColumn.cells(FIELDS, listing);
    }

    public static ObjectNode json(WatchlistRow listing) {
        ObjectNode json = SheetColumn.json(FIELDS, listing);
        listing.signals().forEach(json.putArray("signals")::add);
        return json;
    }
}
