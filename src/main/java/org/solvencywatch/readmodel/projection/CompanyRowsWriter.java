package org.solvencywatch.readmodel.projection;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.AssessedHistory;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.readmodel.query.PeerGroup;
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
    void write(SqlConnection sql, Rules rules, TrendRowsWriter trend, Consumer<PeerGroup.Key> touched) {
        NavigableMap<Period, WatchlistRow> listings = new TreeMap<>();
        WatchlistTable.periodsOf(sql, company).forEach(listing -> listings.put(listing.period(), listing));
        Map<Period, StoredPeriod> files = listings.isEmpty() ? new HashMap<>() : CompanyQuery.files(sql, company);
        trend.remove(listings.values());
        listings.tailMap(changes.firstKey()).values().forEach(listing -> touched.accept(PeerGroup.Key.of(listing)));
        changes.forEach((period, change) -> {
            listings.compute(
                    period,
                    (same, old) ->
                            change.map(arrival -> arrival.published().listing()).orElse(null));
            files.compute(
                    period,
                    (same, old) ->
                            change.map(arrival -> arrival.published().file()).orElse(null));
        });
        trend.add(listings.values());

        AssessedHistory history = AssessedHistory.of(company, files, rules);
        changes.forEach((period, change) -> change.ifPresentOrElse(
                arrival -> {
                    insert(sql, arrival, history.accounts(period));
                    touched.accept(PeerGroup.Key.of(arrival.published().listing()));
                },
                () -> delete(sql, period)));
        // A later period's rating inputs look further back than its assessment, so they can change when it does not.
        listings.tailMap(changes.firstKey()).keySet().stream()
                .filter(period -> !changes.containsKey(period))
                .forEach(period -> sql.run(
                        "UPDATE figures SET profile = ? WHERE company = ? AND period = ?",
                        RatioBlobCodec.profile(history.accounts(period)),
                        company.value(),
                        period.ordinal()));
        WatchlistTable.putNow(sql, company, listings.values());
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
        WatchlistTable.put(sql, period, published.listing());
    }

    private void delete(SqlConnection sql, Period period) {
        sql.run("DELETE FROM assessments WHERE company = ? AND period = ?", company.value(), period.ordinal());
        sql.run("DELETE FROM figures WHERE company = ? AND period = ?", company.value(), period.ordinal());
        sql.run("DELETE FROM listings WHERE company = ? AND scope = ?", company.value(), period.ordinal());
    }
}
