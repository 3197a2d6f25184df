package org.solvencywatch.readmodel.projection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.readmodel.query.PeerGroup;
import org.solvencywatch.readmodel.store.AssessmentTable;
import org.solvencywatch.readmodel.store.CompanyTable;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;

/** Collects one company's new and withdrawn assessments and its signals in a batch, and writes the rows that they affect. */
final class CompanyRowsWriter {
    private record NewAssessment(WatchlistRow listing, AssessmentTable.Row row) {}

    /** Empty for a withdrawal. */
    private final NavigableMap<Period, Optional<NewAssessment>> changes = new TreeMap<>();

    private final CompanyId company;
    private final CompanyTable.Row stored;
    private @Nullable List<String> raised;

    CompanyRowsWriter(CompanyId company, CompanyTable.Row stored) {
        this.company = company;
        this.stored = stored;
    }

    int number() {
        return stored.number();
    }

    /** {@code wholeEvent} is null where the event can be worked out again. */
    void put(PublishedAssessment published, byte @Nullable [] wholeEvent) {
        WatchlistRow listing = published.listing();
        var row = new AssessmentTable.Row(
                published.report(),
                listing.section(),
                published.ratios(),
                published.rulesVersion(),
                published.language(),
                wholeEvent);
        changes.put(listing.period(), Optional.of(new NewAssessment(listing, row)));
    }

    void raise(List<String> signals) {
        raised = signals;
    }

    void withdraw(Period period) {
        changes.put(period, Optional.empty());
    }

    /** Writes the rows, and tells {@code touched} each peer group whose figures may have changed. */
    void write(SqlConnection sql, Rules rules, TotalsRowsWriter totals, Consumer<PeerGroup.Key> touched) {
        if (changes.isEmpty()) {
            if (raised != null) {
                WatchlistTable.raise(sql, company, raised);
            }
            return;
        }
        NavigableMap<Period, WatchlistRow> listings = new TreeMap<>();
        if (!stored.isNew()) {
            WatchlistTable.periodsOf(sql, company).forEach(listing -> listings.put(listing.period(), listing));
        }
        Map<Period, StoredPeriod> reports =
                listings.isEmpty() ? new HashMap<>() : AssessmentTable.reportsOf(sql, company);
        Optional<WatchlistRow> before = listings.values().stream().reduce(WatchlistRow::followedBy);
        totals.remove(listings.values());
        listings.tailMap(changes.firstKey()).values().forEach(listing -> touched.accept(PeerGroup.Key.of(listing)));

        changes.forEach((period, change) -> change.ifPresentOrElse(
                arrival -> {
                    listings.put(period, arrival.listing());
                    reports.put(period, arrival.row().report());
                },
                () -> {
                    listings.remove(period);
                    reports.remove(period);
                    delete(sql, period);
                }));
        AssessedHistory history = AssessedHistory.of(company, reports, rules);
        listings.tailMap(changes.firstKey(), true).replaceAll((period, row) -> {
            touched.accept(PeerGroup.Key.of(row));
            return writePeriod(sql, row, history);
        });
        totals.add(listings.values());

        WatchlistRow now = listings.values().stream()
                .reduce(WatchlistRow::followedBy)
                .orElseGet(() -> WatchlistRow.withdrawn(
                        company,
                        before.map(WatchlistRow::name).orElse(null),
                        before.map(WatchlistRow::kved).orElse(null),
                        changes.lastKey()));
        WatchlistTable.putNow(sql, number(), now, raised == null ? stored.signals() : raised);
    }

    /** A period's verdict and rating inputs look further back than its assessment, so they can change without it. */
    private WatchlistRow writePeriod(SqlConnection sql, WatchlistRow row, AssessedHistory history) {
        Period period = row.period();
        WatchlistRow complete =
                row.withVerdict(SummaryVerdict.of(row.standing(), row.level(), history.verdict(period)));
        Optional<NewAssessment> arrival = changes.getOrDefault(period, Optional.empty());
        if (arrival.isPresent()) {
            AssessmentTable.put(sql, company, arrival.get().row(), history.accounts(period));
        } else {
            AssessmentTable.updateProfile(sql, company, history.accounts(period));
        }
        if (arrival.isPresent() || complete.verdict() != row.verdict()) {
            WatchlistTable.put(sql, period.ordinal(), number(), complete);
        }
        return complete;
    }

    private void delete(SqlConnection sql, Period period) {
        AssessmentTable.delete(sql, company, period);
        sql.run("DELETE FROM listings WHERE company = ? AND scope = ?", company.value(), period.ordinal());
    }
}
