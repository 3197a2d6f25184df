package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.PeriodFile;
import org.solvencywatch.monitor.Tally;
import org.solvencywatch.state.CompanyCodec;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.StoredRules;
import org.solvencywatch.state.TotalsCodec;

/**
 * One partition's companies. Everything shares a store, because each further one is another RocksDB instance and another
 * changelog. The keys are {@code c/<company>}, {@code p/<company>/<period>}, {@code s/<section>}, {@code inputs} and {@code rules}.
 */
final class HistoryStore {
    static final String NAME = "history";

    private static final String COMPANY = "c/";
    private static final String SECTION = "s/";
    private static final String INPUTS = "inputs";
    private static final String RULES = "rules";

    private final KeyValueStore<String, byte[]> store;
    private final int partition;

    HistoryStore(KeyValueStore<String, byte[]> store, int partition) {
        this.store = store;
        this.partition = partition;
    }

    int partition() {
        return partition;
    }

    Company company(CompanyId id) {
        byte[] stored = store.get(COMPANY + id);
        return stored == null ? Company.unseen(id) : CompanyCodec.decode(stored);
    }

    Function<Period, PeriodFile> periodsOf(CompanyId id) {
        return period -> FilingCodec.periodFile(
                requireNonNull(store.get(key(id, period)), "a period of the index is not stored"));
    }

    void put(CompanyId id, PeriodFile file) {
        store.put(key(id, file.period()), FilingCodec.encode(file));
    }

    void put(Company company) {
        store.put(COMPANY + company.id(), CompanyCodec.encode(company));
    }

    /** Up to so many companies, in the order of their keys; from the first where {@code last} is null. */
    List<Company> companiesAfter(@Nullable CompanyId last, int most) {
        List<Company> companies = new ArrayList<>();
        // A space sorts before every character of an id, and 0 follows the slash.
        try (var range = store.range(last == null ? COMPANY : COMPANY + last + " ", "c0")) {
            while (companies.size() < most && range.hasNext()) {
                companies.add(CompanyCodec.decode(range.next().value));
            }
        }
        return companies;
    }

    /** By section. */
    Map<String, Tally> tallies() {
        Map<String, Tally> tallies = new HashMap<>();
        try (var stored = store.prefixScan(SECTION, new StringSerializer())) {
            stored.forEachRemaining(each -> tallies.put(
                    each.key.substring(SECTION.length()),
                    TotalsCodec.tallies(each.value).byPartition().getOrDefault(partition, Tally.EMPTY)));
        }
        return tallies;
    }

    void put(String section, Tally tally) {
        store.put(SECTION + section, TotalsCodec.encode(new TotalsCodec.Tallies(Map.of(partition, tally), "")));
    }

    InputTotals inputs() {
        return TotalsCodec.inputs(store.get(INPUTS)).getOrDefault(partition, InputTotals.NONE);
    }

    void put(InputTotals inputs) {
        store.put(INPUTS, TotalsCodec.encode(Map.of(partition, inputs)));
    }

    /** Null in a new partition. */
    @Nullable
    StoredRules rules() {
        byte[] stored = store.get(RULES);
        return stored == null ? null : StoredRules.decode(stored);
    }

    void put(StoredRules rules) {
        store.put(RULES, rules.encode());
    }

    private static String key(CompanyId id, Period period) {
        return "p/" + id + "/" + period;
    }
}
