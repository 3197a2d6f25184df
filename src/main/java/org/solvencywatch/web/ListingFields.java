package org.solvencywatch.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.report.Field;
import org.solvencywatch.view.Listing;

/** A line of the watchlist as the API and the exports give it. */
final class ListingFields {
    private static final List<Field<Listing>> FIELDS = List.of(
            new Field<>("company_id", Listing::company),
            new Field<>("company_name", Listing::name),
            new Field<>("kved", Listing::kved),
            new Field<>("sector", Listing::section),
            new Field<>("period", Listing::period),
            new Field<>("standing", Listing::standing),
            new Field<>("level", Listing::level),
            new Field<>("priority", Listing::priority),
            new Field<>("pp", Listing::pp),
            new Field<>("kp", Listing::kp),
            new Field<>("kz", Listing::kz),
            new Field<>("assets", Listing::assets),
            new Field<>("liabilities", Listing::liabilities),
            new Field<>("sales_12m", Listing::sales),
            new Field<>("size", Listing::size),
            new Field<>("signals", listing -> String.join(" ", listing.signals())));

    private ListingFields() {}

    static List<String> headings() {
        return Field.names(FIELDS);
    }

    static List<@Nullable Object> cells(Listing listing) {
        return Field.cells(FIELDS, listing);
    }

    static ObjectNode json(Listing listing) {
        ObjectNode json = Field.json(FIELDS, listing);
        listing.signals().forEach(json.putArray("signals")::add);
        return json;
    }
}
