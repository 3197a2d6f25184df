package org.solvencywatch.notify;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.CaseNote;
import org.solvencywatch.desk.DeskLookup;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.wire.UnavailableException;

/** A desk whose contents a test sets. */
public final class StubDesk implements DeskLookup {

    public final Map<CompanyId, String> assignees = new ConcurrentHashMap<>();
    public final Map<CompanyId, String> notes = new ConcurrentHashMap<>();
    public volatile boolean off;

    private final Map<PortfolioName, Portfolio> portfolios = new ConcurrentHashMap<>();

    /** Each company has an exposure of 1,250.5. */
    public void save(String name, String... companies) {
        Map<CompanyId, Borrower> borrowers = Stream.of(companies)
                .map(CompanyId::new)
                .collect(Collectors.toMap(id -> id, id -> new Borrower(id, 1250.5)));
        portfolios.put(
                new PortfolioName(name),
                new Portfolio(new PortfolioName(name), borrowers, new Actor("analyst", null), TestFiling.NOW));
    }

    @Override
    public void awaitCurrent() {
        if (off) {
            throw new UnavailableException("the desk is off");
        }
    }

    @Override
    public Optional<Portfolio> portfolio(PortfolioName name) {
        return Optional.ofNullable(portfolios.get(name));
    }

    @Override
    public Optional<String> assigneeOf(CompanyId company) {
        return Optional.ofNullable(assignees.get(company));
    }

    @Override
    public Optional<CaseNote> latestNoteOf(CompanyId company) {
        return Optional.ofNullable(notes.get(company)).map(text -> new CaseNote("analyst", TestFiling.NOW, text));
    }
}
