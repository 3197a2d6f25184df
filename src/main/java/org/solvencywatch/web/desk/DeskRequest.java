package org.solvencywatch.web.desk;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.desk.CaseFilter;
import org.solvencywatch.readmodel.desk.DeskQuery;
import org.solvencywatch.readmodel.inbox.InboxQuery;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.EventListQuery;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.report.sheet.SheetColumn;
import org.solvencywatch.web.shared.Caller;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.wire.Topic;

/**
 * The desk as one request sees it.
 *
 * @param portfolio the one that the request is narrowed to; null for all companies
 */
public record DeskRequest(
        ReadModel readModel, DeskQuery desk, @Nullable Portfolio portfolio, Actor actor) {
    public static final String PORTFOLIO = "portfolio";
    public static final List<String> CASE_PARAMS = List.of("status", "assigned", "assignee");

    /** The value of {@code status} that asks for all. With no value, the inbox's page shows the open ones. */
    public static final String ANY_STATUS = "all";

    /** The values of the parameter {@code assigned}. */
    public enum Assigned {
        ME,
        NOBODY,
        SOMEBODY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static DeskRequest of(ReadModel readModel, Context request, RequestParams params) {
        DeskRequest all = new DeskRequest(
                readModel,
                readModel.desk(),
                null,
                requireNonNull(Caller.of(request)).actor());
        return params.text(PORTFOLIO).isEmpty() ? all : all.narrowedTo(params.text(PORTFOLIO));
    }

    /** Empty where no portfolio is asked for. For a reply that needs nothing else of the desk, which costs a call to Kafka. */
    public static Optional<DeskRequest> ifNarrowed(ReadModel readModel, Context request, RequestParams params) {
        return params.text(PORTFOLIO).isEmpty() ? Optional.empty() : Optional.of(of(readModel, request, params));
    }

    /** A portfolio that does not exist is an error: an empty list would read as "no news". */
    public DeskRequest narrowedTo(String name) {
        requireOn();
        Portfolio found =
                PortfolioName.isWellFormed(name) ? desk.state().portfolios().get(new PortfolioName(name)) : null;
        if (found == null) {
            throw new HttpException(404, "There is no portfolio {}.", "Портфеля {} немає.", SafeText.quote(name));
        }
        return new DeskRequest(readModel, desk, found, actor);
    }

    public DeskRequest requireOn() {
        Text problem = desk.snapshot().problem();
        if (problem != null) {
            throw new HttpException(503, "{}", "{}", offBecause(problem));
        }
        return this;
    }

    /** Saves the changes as the caller's. */
    public void record(List<? extends DeskChange> changes) {
        requireOn();
        readModel.deskStore().record(actor, changes);
    }

    public void deletePortfolio() {
        record(List.of(new DeskChange.PortfolioDeleted(requireNonNull(portfolioName()))));
    }

    public static Text offBecause(Text problem) {
        return Text.of("Portfolios and cases are off: {}.", "Портфелі й картки розгляду вимкнено: {}.", problem);
    }

    public @Nullable PortfolioName portfolioName() {
        return portfolio == null ? null : portfolio.name();
    }

    public static @Nullable Assigned assigned(RequestParams params) {
        return params.choice("assigned", List.of(Assigned.values()));
    }

    public static Set<CaseStatus> statuses(RequestParams params) {
        return params.text("status").equals(ANY_STATUS)
                ? Set.of()
                : params.choices("status", List.of(CaseStatus.values()));
    }

    public CaseFilter caseFilter(RequestParams params) {
        Assigned assigned = assigned(params);
        if (assigned == Assigned.ME && params.optional("assignee") != null) {
            throw new HttpException(
                    400, "Give assigned=me or an assignee, not both.", "Вкажіть або assigned=me, або assignee.");
        }
        CaseFilter filter = new CaseFilter(
                statuses(params),
                assigned == Assigned.ME ? actor.name() : params.optional("assignee"),
                assigned == null ? null : assigned != Assigned.NOBODY);
        if (!filter.equals(CaseFilter.ALL)) {
            requireOn();
        }
        return filter;
    }

    public WatchlistQuery watchlist(DataAge age, RequestParams params) {
        return readModel.watchlist(age, desk.select(portfolio, caseFilter(params)));
    }

    public InboxQuery inbox(DataAge age, RequestParams params) {
        return readModel.inbox(age, desk.select(portfolio, caseFilter(params)));
    }

    public EventListQuery events(Topic topic, DataAge age) {
        return readModel.events(topic, age, portfolio);
    }

    public ReportTotals reports() {
        return portfolio == null ? readModel.totals().reports() : desk.reportsOf(portfolio);
    }

    public @Nullable Double exposureOf(CompanyId company) {
        return portfolio == null ? null : portfolio.exposureOf(company);
    }

    /** Exposure times the twelve-month chance, to the hryvnia. */
    public @Nullable Double weightedExposureOf(WatchlistRow row) {
        Double exposure = exposureOf(row.company());
        Double chance = row.figures().priority12m();
        return exposure == null || chance == null
                ? null
                : Hryvnias.toThousands(Hryvnias.ofThousands(exposure * chance));
    }

    /** The desk's fields of a row in the API and the exports. They are blank while the desk is off. */
    public List<SheetColumn<WatchlistRow>> columns() {
        return List.of(
                new SheetColumn<>("exposure", row -> exposureOf(row.company())),
                new SheetColumn<>("weighted_exposure", this::weightedExposureOf),
                new SheetColumn<>(
                        "case_status",
                        row -> desk.isOn() ? desk.caseOf(row.company()).status() : null),
                new SheetColumn<>("assignee", row -> desk.caseOf(row.company()).assignee()),
                new SheetColumn<>("last_note", row -> desk.caseOf(row.company()).noteText()));
    }
}
