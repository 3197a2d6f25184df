package org.solvencywatch.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.monitor.Company;
import org.solvencywatch.monitor.Monitor;
import org.solvencywatch.monitor.Update;
import org.solvencywatch.state.Archive;

/** The monitor over histories in memory, with what it last said of each company. */
public final class Ledger {
    private final Rules rules;
    private final Archive archive = new Archive();
    private final Map<CompanyId, Company> companies = new TreeMap<>();

    public Ledger(Rules rules) {
        this.rules = rules;
    }

    public Update file(Filing filing) {
        Update update = archive.file(filing, new Monitor(rules));
        companies.put(filing.company(), update.company());
        return update;
    }

    /** In the order of their ids. */
    public List<Company> companies() {
        return List.copyOf(companies.values());
    }

    public List<Assessment> assess(Company company) {
        return archive.dossier(company.id(), rules).all();
    }
}
