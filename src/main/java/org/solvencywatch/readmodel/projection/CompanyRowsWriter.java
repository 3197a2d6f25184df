package org.solvencywatch.readmodel.projection;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.readmodel.query.PeerGroup;
import org.solvencywatch.readmodel.store.CompanyTable;
import org.solvencywatch.readmodel.store.RatioBlobCodec;
import org.solvencywatch.readmodel.store.SqlConnection;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WatchlistTable;
import org.solvencywatch.state.FilingCodec;

/** Collects one company's new and withdrawn assessments in a batch, and writes the rows that they affect. */
final class CompanyRowsWriter {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record NewAssessment(PublishedAssessment published, byte[] event) {}

    /** Empty for a withdrawal. */
    private final NavigableMap<Period, Optional<NewAssessment>> changes = new TreeMap<>();

    private final CompanyId company;

    CompanyRowsWriter(CompanyId company) {
        this.company = company;
    }

    void put(PublishedAssessment published, byte[] packedEvent) {
        changes.put(published.listing().period(), Optional.of(new NewAssessment(published, packedEvent)));
    }

    void withdraw(Period period) {
        changes.put(period, Optional.empty());
    }

    /** Writes the rows, and tells {@code touched} each peer group whose figures may have changed. */
    void write(SqlConnection sql, Rules rules, TotalsRowsWriter totals, Consumer<PeerGroup.Key> touched) {
        int number = CompanyTable.numberOf(sql, company);
        NavigableMap<Period, WatchlistRow> listings = new TreeMap<>();
        WatchlistTable.periodsOf(sql, company).forEach(listing -> listings.put(listing.period(), listing));
        Map<Period, StoredPeriod> files = listings.isEmpty() ? new HashMap<>() : CompanyQuery.files(sql, company);
        Optional<WatchlistRow> before = listings.values().stream().reduce(WatchlistRow::followedBy);
        totals.remove(listings.values());
        listings.tailMap(changes.firstKey()).values().forEach(listing -> touched.accept(PeerGroup.Key.of(listing)));

        changes.forEach((period, change) -> change.ifPresentOrElse(
                arrival -> {
                    listings.put(period, arrival.published().listing());
                    files.put(period, arrival.published().file());
                },
                () -> {
                    listings.remove(period);
                    files.remove(period);
                    delete(sql, period);
                }));
        AssessedHistory history = AssessedHistory.of(company, files, rules);
        listings.tailMap(changes.firstKey(), true).replaceAll((period, row) -> {
            touched.accept(PeerGroup.Key.of(row));
            return writePeriod(sql, number, row, history);
        });
        totals.add(listings.values());

        WatchlistRow now = listings.values().stream()
                .reduce(WatchlistRow::followedBy)
                .orElseGet(() -> WatchlistRow.withdrawn(
                        company,
                        before.map(WatchlistRow::name).orElse(null),
                        before.map(WatchlistRow::kved).orElse(null),
                        changes.lastKey()));
        WatchlistTable.putNow(sql, number, now);
    }

    /** A period's verdict and rating inputs look further back than its assessment, so they can change without it. */
    private WatchlistRow writePeriod(SqlConnection sql, int number, WatchlistRow row, AssessedHistory history) {
        Period period = row.period();
        WatchlistRow complete =
                row.withVerdict(SummaryVerdict.of(row.standing(), row.level(), history.verdict(period)));
        Optional<NewAssessment> arrival = changes.getOrDefault(period, Optional.empty());
        arrival.ifPresentOrElse(
                each -> insert(sql, each, history.accounts(period)),
                () -> sql.run(
                        "UPDATE figures SET profile = ? WHERE company = ? AND period = ?",
                        RatioBlobCodec.profile(history.accounts(period)),
                        company.value(),
                        period.ordinal()));
        if (arrival.isPresent() || complete.verdict() != row.verdict()) {
            WatchlistTable.put(sql, period.ordinal(), number, complete);
        }
        return complete;
    }

    private void insert(SqlConnection sql, NewAssessment arrival, PeriodAccounts accounts) {
        PublishedAssessment published = arrival.published();
        int period = published.listing().period().ordinal();
        sql.run("REPLACE INTO assessments VALUES (?, ?, ?)", company.value(), period, arrival.event());
        sql.run(
                "REPLACE INTO figures VALUES (?, ?, ?, ?, ?, ?)",
                company.value(),
                period,
                published.listing().section(),
                FilingCodec.encode(published.file()),
                RatioBlobCodec.ratios(published.ratios()),
                RatioBlobCodec.profile(accounts));
    }

    private void delete(SqlConnection sql, Period period) {
        sql.run("DELETE FROM assessments WHERE company = ? AND period = ?", company.value(), period.ordinal());
        sql.run("DELETE FROM figures WHERE company = ? AND period = ?", company.value(), period.ordinal());
        sql.run("DELETE FROM listings WHERE company = ? AND scope = ?", company.value(), period.ordinal());
    }
}
