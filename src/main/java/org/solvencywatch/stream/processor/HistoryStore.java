package org.solvencywatch.stream.processor;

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
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.InputTotals;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.state.CompanyStateCodec;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.StoredRules;
import org.solvencywatch.state.TotalsCodec;

/**
 * Typed access to one partition's state store. One store holds everything, because each further one is another RocksDB
 * instance and changelog. The keys are {@code c/<company>}, {@code p/<company>/<period>}, {@code s/<section>},
 * {@code inputs} and {@code rules}.
 */
public record HistoryStore(KeyValueStore<String, byte[]> store, int partition) {
    public static final String NAME = "history";

    private static final String COMPANY = "c/";
    private static final String SECTION = "s/";
    private static final String INPUTS = "inputs";
    private static final String RULES = "rules";

    CompanyState company(CompanyId id) {
        byte[] stored = store.get(COMPANY + id);
        return stored == null ? CompanyState.empty(id) : CompanyStateCodec.decode(stored);
    }

    Function<Period, StoredPeriod> periodsOf(CompanyId id) {
        return period -> FilingCodec.decodePeriod(
                requireNonNull(store.get(key(id, period)), "a period of the index is not stored"));
    }

    void put(CompanyId id, StoredPeriod file) {
        store.put(key(id, file.period()), FilingCodec.encode(file));
    }

    void put(CompanyState company) {
        store.put(COMPANY + company.id(), CompanyStateCodec.encode(company));
    }

    /** Up to {@code max} companies in key order, after {@code last}, or from the first if that is null. */
    List<CompanyState> companiesAfter(@Nullable CompanyId last, int max) {
        List<CompanyState> companies = new ArrayList<>();
        // A space sorts before every character of an id, and "c0" is the first key after all of "c/".
        try (var range = store.range(last == null ? COMPANY : COMPANY + last + " ", "c0")) {
            while (companies.size() < max && range.hasNext()) {
                companies.add(CompanyStateCodec.decode(range.next().value));
            }
        }
        return companies;
    }

    /** By KVED section. */
    Map<String, SectorTotals> sectorTotals() {
        Map<String, SectorTotals> bySection = new HashMap<>();
        try (var stored = store.prefixScan(SECTION, new StringSerializer())) {
            stored.forEachRemaining(each -> bySection.put(
                    each.key.substring(SECTION.length()),
                    TotalsCodec.decodeSector(each.value).byPartition().getOrDefault(partition, SectorTotals.EMPTY)));
        }
        return bySection;
    }

    void put(String section, SectorTotals totals) {
        store.put(SECTION + section, TotalsCodec.encode(new TotalsCodec.SectorPartials(Map.of(partition, totals), "")));
    }

    InputTotals inputs() {
        return TotalsCodec.decodeInputs(store.get(INPUTS)).getOrDefault(partition, InputTotals.NONE);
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
