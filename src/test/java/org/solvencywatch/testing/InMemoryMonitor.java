package org.solvencywatch.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.CompanyState;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.state.OfflineHistories;

/** The monitor over histories in memory, with each company's latest state. */
public final class InMemoryMonitor {
    private final Rules rules;
    private final OfflineHistories histories = new OfflineHistories();
    private final Map<CompanyId, CompanyState> companies = new TreeMap<>();

    public InMemoryMonitor(Rules rules) {
        this.rules = rules;
    }

    public FilingResult file(Filing filing) {
        FilingResult update = histories.apply(filing, new CompanyMonitor(rules));
        companies.put(filing.company(), update.company());
        return update;
    }

    /** In the order of their ids. */
    public List<CompanyState> companies() {
        return List.copyOf(companies.values());
    }

    public List<Assessment> assess(CompanyState company) {
        return histories.history(company.id(), rules).assessAll();
    }
}
