package org.solvencywatch.web.list;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.readmodel.inbox.InboxQuery;
import org.solvencywatch.readmodel.inbox.NetChange;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.desk.DeskRequest;

/** The fields of an inbox row in the API and the exports: those of the watchlist, and what changed. */
public final class InboxColumns {
    private InboxColumns() {}

    static List<SheetColumn<InboxQuery.InboxRow>> of(DataAge age, DeskRequest desk, Language language) {
        List<SheetColumn<InboxQuery.InboxRow>> columns = new ArrayList<>();
        WatchlistColumns.figures(age).forEach(column -> columns.add(ofCompany(column)));
        columns.addAll(List.of(
                new SheetColumn<>("direction", row -> row.change().direction()),
                new SheetColumn<>("previous_standing", row -> standing(row.change(), NetChange.StandingChange::from)),
                new SheetColumn<>("raised", row -> String.join(" ", row.change().raised())),
                new SheetColumn<>(
                        "cleared", row -> String.join(" ", row.change().cleared())),
                new SheetColumn<>("changed_at", row -> row.change().changedAt()),
                new SheetColumn<>("cause", row -> row.change().cause()),
                new SheetColumn<>("change", row -> NewsText.of(row).in(language))));
        WatchlistColumns.trailing(desk).forEach(column -> columns.add(ofCompany(column)));
        return columns;
    }

    private static SheetColumn<InboxQuery.InboxRow> ofCompany(SheetColumn<WatchlistRow> column) {
        return new SheetColumn<>(column.name(), row -> column.cell().apply(row.company()));
    }

    public static ObjectNode json(InboxQuery.InboxRow row, DataAge age, DeskRequest desk) {
        NetChange change = row.change();
        ObjectNode json = WatchlistColumns.json(row.company(), age, desk);
        ObjectNode changed = json.putObject("change")
                .put("direction", change.direction().name())
                .put("previous_standing", standing(change, NetChange.StandingChange::from))
                .put("standing", standing(change, NetChange.StandingChange::to))
                .put("events", change.events())
                .put("changed_at", change.changedAt().toString())
                .put("cause", Objects.toString(change.cause(), null))
                .put("message", NewsText.of(row).in(Language.EN));
        change.raised().forEach(changed.putArray("raised")::add);
        change.cleared().forEach(changed.putArray("cleared")::add);
        return json;
    }

    private static @Nullable String standing(NetChange change, Function<NetChange.StandingChange, Standing> end) {
        return change.standing() == null ? null : end.apply(change.standing()).name();
    }
}
