package org.solvencywatch.desk;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;

/** A named list of borrowers, in the order given, as someone last saved it. */
public record Portfolio(PortfolioName name, Map<CompanyId, Borrower> borrowers, Actor savedBy, Instant savedAt) {
    public static final int MAX_COMPANIES = 100_000;

    static Portfolio of(DeskChange.PortfolioSaved saved, Actor actor, Instant at) {
        Map<CompanyId, Borrower> borrowers = new LinkedHashMap<>();
        saved.borrowers().forEach(borrower -> borrowers.put(borrower.company(), borrower));
        return new Portfolio(saved.name(), Collections.unmodifiableMap(borrowers), actor, at);
    }

    public boolean holds(CompanyId company) {
        return borrowers.containsKey(company);
    }

    /** In thousands of hryvnias; null where the company is not in the portfolio, or has none. */
    public @Nullable Double exposureOf(CompanyId company) {
        Borrower borrower = borrowers.get(company);
        return borrower == null ? null : borrower.exposure();
    }
}
