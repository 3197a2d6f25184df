package org.solvencywatch.view;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Dossier;
import org.solvencywatch.monitor.PeriodFile;
import org.solvencywatch.state.FilingCodec;

/** The assessments of one company that a batch brings or withdraws, and all the rows that follow from them. */
final class CompanyChange {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Arrival(Published published, byte[] event) {}

    /** Empty for a withdrawal. */
    private final NavigableMap<Period, Optional<Arrival>> changes = new TreeMap<>();

    private final CompanyId company;

    CompanyChange(CompanyId company) {
        this.company = company;
    }

    void put(Published published, byte[] packedEvent) {
        changes.put(published.listing().period(), Optional.of(new Arrival(published, packedEvent)));
    }

    void withdraw(Period period) {
        changes.put(period, Optional.empty());
    }

    /** Tells {@code touched} of each group of peers whose figures it may have changed. */
    void write(Sql sql, Rules rules, TrendChange trend, Consumer<PeerGroup.Key> touched) {
        NavigableMap<Period, Listing> listings = new TreeMap<>();
        Listings.periodsOf(sql, company).forEach(listing -> listings.put(listing.period(), listing));
        Map<Period, PeriodFile> files = listings.isEmpty() ? new HashMap<>() : Companies.files(sql, company);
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

        Dossier dossier = Dossier.of(company, files, rules);
        changes.forEach((period, change) -> change.ifPresentOrElse(
                arrival -> {
                    insert(sql, arrival, dossier.accounts(period));
                    touched.accept(PeerGroup.Key.of(arrival.published().listing()));
                },
                () -> delete(sql, period)));
        // The rating looks back further than an assessment does, so it can move while the assessment stays.
        listings.tailMap(changes.firstKey()).keySet().stream()
                .filter(period -> !changes.containsKey(period))
                .forEach(period -> sql.run(
                        "UPDATE figures SET profile = ? WHERE company = ? AND period = ?",
                        Measures.profile(dossier.accounts(period)),
                        company.value(),
                        period.ordinal()));
        Listings.putNow(sql, company, listings.values());
    }

    private void insert(Sql sql, Arrival arrival, Accounts accounts) {
        Published published = arrival.published();
        int period = published.listing().period().ordinal();
        sql.run("REPLACE INTO assessments VALUES (?, ?, ?)", company.value(), period, arrival.event());
        sql.run(
                "REPLACE INTO figures VALUES (?, ?, ?, ?, ?, ?)",
                company.value(),
                period,
                published.listing().section(),
                FilingCodec.encode(published.file()),
                Measures.ratios(published.ratios()),
                Measures.profile(accounts));
        Listings.put(sql, period, published.listing());
    }

    private void delete(Sql sql, Period period) {
        sql.run("DELETE FROM assessments WHERE company = ? AND period = ?", company.value(), period.ordinal());
        sql.run("DELETE FROM figures WHERE company = ? AND period = ?", company.value(), period.ordinal());
        sql.run("DELETE FROM listings WHERE company = ? AND scope = ?", company.value(), period.ordinal());
    }
}
