package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.PeriodFile;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.state.FilingCodec;

/**
 * One partition's companies. They share a store, under the keys {@code c/<company>}, {@code p/<company>/<period>} and
 * {@code s/<section>}, because each further store is another RocksDB instance and another changelog.
 */
final class HistoryStore {
    static final String NAME = "history";
    private static final String COMPANY = "c/";
    private static final String SECTION = "s/";

    private final KeyValueStore<String, byte[]> store;
    private final int partition;

    HistoryStore(KeyValueStore<String, byte[]> store, int partition) {
        this.store = store;
        this.partition = partition;
    }

    Company company(CompanyId id) {
        byte[] stored = store.get(COMPANY + id);
        return stored == null ? Company.unseen(id) : SummaryCodec.company(stored);
    }

    PeriodFile period(CompanyId id, Period period) {
        return FilingCodec.periodFile(
                requireNonNull(store.get(key(id, period)), "a period of the index is not stored"));
    }

    void put(Company company, PeriodFile file) {
        store.put(key(company.id(), file.period()), FilingCodec.encode(file));
        put(company);
    }

    void put(Company company) {
        store.put(COMPANY + company.id(), SummaryCodec.encode(company));
    }

    /** Up to so many companies, in the order of their keys; from the first where {@code last} is null. */
    List<Company> companiesAfter(@Nullable CompanyId last, int most) {
        List<Company> companies = new ArrayList<>();
        // A space sorts before every character of an id, and 0 follows the slash.
        try (var range = store.range(last == null ? COMPANY : COMPANY + last + " ", "c0")) {
            while (companies.size() < most && range.hasNext()) {
                companies.add(SummaryCodec.company(range.next().value));
            }
        }
        return companies;
    }

    void changeTally(String section, UnaryOperator<Tally> change) {
        Tally tally = SummaryCodec.tallies(encodedTally(section)).getOrDefault(partition, Tally.EMPTY);
        store.put(SECTION + section, SummaryCodec.encode(Map.of(partition, change.apply(tally))));
    }

    byte @Nullable [] encodedTally(String section) {
        return store.get(SECTION + section);
    }

    List<String> sections() {
        List<String> sections = new ArrayList<>();
        try (var tallies = store.prefixScan(SECTION, new StringSerializer())) {
            tallies.forEachRemaining(each -> sections.add(each.key.substring(SECTION.length())));
        }
        return sections;
    }

    private static String key(CompanyId id, Period period) {
        return "p/" + id + "/" + period;
    }
}
