package org.solvencywatch.monitor;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;

/** Histories held in memory, for work with no Kafka. */
public final class Ledger {
    private record Key(CompanyId company, Period period) {}

    private final Monitor monitor;
    private final Map<CompanyId, Company> companies = new HashMap<>();
    private final Map<Key, PeriodFile> files = new HashMap<>();

    public Ledger(Rules rules) {
        monitor = new Monitor(rules);
    }

    public Update file(Filing filing) {
        Company company = companies.computeIfAbsent(filing.company(), Company::unseen);
        Update update = monitor.apply(company, periodsOf(company), filing);
        if (update.file() != null) {
            files.put(new Key(company.id(), filing.period()), update.file());
            companies.put(company.id(), update.company());
        }
        return update;
    }

    /** In the order of their ids. */
    public List<Company> companies() {
        return companies.values().stream()
                .sorted(Comparator.comparing(Company::id))
                .toList();
    }

    public List<Assessment> assess(Company company) {
        return monitor.assess(company, periodsOf(company));
    }

    private Function<Period, PeriodFile> periodsOf(Company company) {
        return period -> requireNonNull(files.get(new Key(company.id(), period)));
    }
}
