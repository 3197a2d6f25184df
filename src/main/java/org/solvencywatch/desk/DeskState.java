package org.solvencywatch.desk;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.solvencywatch.filing.CompanyId;

/** All portfolios, by name, and the cases that anyone has touched. Immutable. */
public record DeskState(SortedMap<PortfolioName, Portfolio> portfolios, Map<CompanyId, ReviewCase> cases) {
    public static final DeskState EMPTY = new DeskState(Collections.emptySortedMap(), Map.of());

    public ReviewCase caseOf(CompanyId company) {
        ReviewCase found = cases.get(company);
        return found == null ? ReviewCase.untouched(company) : found;
    }

    public DeskState after(List<DeskAction> actions) {
        SortedMap<PortfolioName, Portfolio> newPortfolios = new TreeMap<>(portfolios);
        Map<CompanyId, ReviewCase> newCases = new HashMap<>(cases);
        for (DeskAction action : actions) {
            if (action.change() instanceof DeskChange.PortfolioSaved saved) {
                newPortfolios.put(saved.name(), Portfolio.of(saved, action.actor(), action.at()));
            } else if (action.change() instanceof DeskChange.PortfolioDeleted deleted) {
                newPortfolios.remove(deleted.name());
            } else if (action.change() instanceof DeskChange.CaseChanged change) {
                add(newCases, change.company(), new CaseHistoryEntry.Edit(action.at(), action.actor(), change));
            } else if (action.change() instanceof DeskChange.ReportWithdrawn change) {
                add(newCases, change.company(), new CaseHistoryEntry.Withdrawal(action.at(), action.actor(), change));
            }
        }
        return new DeskState(Collections.unmodifiableSortedMap(newPortfolios), Collections.unmodifiableMap(newCases));
    }

    private static void add(Map<CompanyId, ReviewCase> cases, CompanyId company, CaseHistoryEntry entry) {
        cases.put(company, cases.computeIfAbsent(company, ReviewCase::untouched).with(entry));
    }
}
