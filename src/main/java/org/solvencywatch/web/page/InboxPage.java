package org.solvencywatch.web.page;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.inbox.InboxQuery;
import org.solvencywatch.readmodel.inbox.NetChange;
import org.solvencywatch.readmodel.projection.PipelineStatus;
import org.solvencywatch.readmodel.query.CompanySelection;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.list.CaseMenus;
import org.solvencywatch.web.list.FilterForm;
import org.solvencywatch.web.list.FilterMenu;
import org.solvencywatch.web.list.InboxRequest;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.RequestParams;

/**
 * The model of the inbox.
 *
 * @param sinceLastVisit whether the span is the default one, which has no start on a first visit
 * @param byCase whether the visitor filters by case
 * @param today in the visitor's zone
 * @param hasCompanies whether any company is on file
 */
public record InboxPage(
        FilterForm form,
        InboxQuery.Selection selection,
        InboxQuery.InboxResult result,
        boolean sinceLastVisit,
        boolean byCase,
        LocalDate today,
        boolean hasCompanies) {
    /** The value of {@code since} with which a page asks for all time, as no value means the last visit. */
    public static final String ALL_TIME = "all";

    private static final int SIGNALS_SHOWN = 3;

    /** A start of the span that takes one click. A null value is the last visit. */
    public record Preset(Text label, @Nullable String since) {
        public boolean isChosen(String askedSince, String askedUntil) {
            return askedUntil.isEmpty() && askedSince.equals(Objects.toString(since, ""));
        }
    }

    static InboxPage of(ReadModel readModel, PageContext context, RequestParams params, LastVisit visit) {
        InboxRequest request = request(params, context.visitor().zone(), visit);
        InboxQuery.Selection selection = request.selection();
        List<Period> periods = readModel.totals().periods();
        List<FilterMenu> own = List.of(
                FilterMenu.of(
                        "direction",
                        Text.of("Change", "Зміна"),
                        List.of(NetChange.Direction.values()),
                        DisplayNames::of,
                        selection.directions()),
                FilterMenu.of(
                                "include",
                                Text.of("Also show", "Також показати"),
                                List.of(InboxQuery.Extra.values()),
                                InboxPage::name,
                                selection.extras())
                        .withEither(Stream.of(InboxQuery.Extra.values())
                                .map(Object::toString)
                                .toList())
                        .withAny(Text.of("Nothing more", "Нічого")));
        return new InboxPage(
                FilterForm.of(
                        request.companies(),
                        params,
                        readModel.watchlist(context.age(), CompanySelection.ALL),
                        periods,
                        own),
                selection,
                query(context, params).page(selection, params.pageRequest()),
                isSinceLastVisit(params),
                DeskRequest.CASE_PARAMS.stream().anyMatch(name -> params.optional(name) != null),
                LocalDate.ofInstant(readModel.now(), context.visitor().zone()),
                !periods.isEmpty());
    }

    /** Unless the visitor asks for a status, the page leaves out the cases that are closed or monitored. */
    static InboxQuery query(PageContext context, RequestParams params) {
        boolean openOnly = params.text("status").isEmpty() && context.hasDesk();
        return context.desk().inbox(context.age(), openOnly ? params.with("status", CaseMenus.OPEN) : params);
    }

    /** Whether it shows all that is new since the last visit, so that looking at it counts as one. */
    boolean showsAllNews() {
        return sinceLastVisit && !form.isUsed() && !byCase;
    }

    static boolean isSinceLastVisit(RequestParams params) {
        return params.text("since").isEmpty() && params.text("until").isEmpty();
    }

    static InboxRequest request(RequestParams params, ZoneId zone, LastVisit visit) {
        if (isSinceLastVisit(params) && visit.previous() != null) {
            return InboxRequest.of(params.with("since", visit.previous().toString()), zone);
        }
        return InboxRequest.of(params.text("since").equals(ALL_TIME) ? params.without("since") : params, zone);
    }

    private static Text name(InboxQuery.Extra extra) {
        return switch (extra) {
            case UNSUPPORTED -> Text.of("Unsupported signals", "Непідтверджені сигнали");
            case HISTORY -> Text.of("Signals from old reports", "Сигнали зі старих звітів");
        };
    }

    public List<Preset> presets() {
        return List.of(
                new Preset(Text.of("Since my last visit", "Від мого останнього візиту"), null),
                new Preset(Text.of("Today", "Сьогодні"), today.toString()),
                new Preset(Text.of("Seven days", "Сім днів"), today.minusDays(7).toString()),
                new Preset(Text.of("All time", "Увесь час"), ALL_TIME));
    }

    /** The heading that goes above a row in the default order; null where the row continues its group. */
    public NetChange.@Nullable Direction groupAt(int index) {
        List<InboxQuery.InboxRow> rows = result.rows().items();
        NetChange.Direction direction = rows.get(index).change().direction();
        return selection.order() == null
                        && (index == 0 || rows.get(index - 1).change().direction() != direction)
                ? direction
                : null;
    }

    public List<String> raisedShown(NetChange change) {
        return change.raised().stream().limit(SIGNALS_SHOWN).toList();
    }

    /** Not beside a worsening, where "cleared" would read as good news. */
    public List<String> clearedShown(NetChange change) {
        return change.direction() == NetChange.Direction.WORSENED
                ? List.of()
                : change.cleared().stream()
                        .limit(SIGNALS_SHOWN - raisedShown(change).size())
                        .toList();
    }

    public int signalsNotShown(NetChange change) {
        return change.raised().size()
                + change.cleared().size()
                - raisedShown(change).size()
                - clearedShown(change).size();
    }

    public long count(NetChange.Direction direction) {
        return direction == NetChange.Direction.WORSENED
                ? result.worsened()
                : result.rows().total() - result.worsened();
    }

    /** The time before which this page shows all news; null where it is narrowed, or the console is not complete. */
    public @Nullable Instant seenUntil(PipelineStatus status) {
        if (!showsAllNews() || status.completeUntil() == null) {
            return null;
        }
        // With no new event this stays the same, so that a live page is not redrawn every time.
        return Collections.min(
                List.of(status.completeUntil(), result.lastEventAt().plusMillis(1)));
    }

    /** Where the export links go. They name the span, so that a file holds what the page showed. */
    public ConsoleUrl exportFrom(ConsoleUrl here) {
        return sinceLastVisit ? here.with("since", selection.span().since()) : here;
    }
}
