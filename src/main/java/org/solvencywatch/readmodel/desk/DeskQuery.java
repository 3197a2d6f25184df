package org.solvencywatch.readmodel.desk;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.CaseHistoryEntry;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.ReviewCase;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.monitor.SectorShare;
import org.solvencywatch.monitor.SectorTotals;
import org.solvencywatch.readmodel.query.CompanySelection;
import org.solvencywatch.readmodel.query.CompanySortCache;
import org.solvencywatch.readmodel.query.DataAge;
import org.solvencywatch.readmodel.query.ReportTotals;
import org.solvencywatch.readmodel.store.SqliteDatabase;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.readmodel.store.WorseningSql;

/**
 * Joins the desk at one moment with the companies on file.
 *
 * @param version the highest of the companies' versions at that moment
 */
public record DeskQuery(
        DeskStore.Snapshot snapshot,
        SqliteDatabase database,
        CompanySortCache present,
        long version,
        PortfolioTotalsCache totals) {
    public DeskState state() {
        return snapshot.state();
    }

    public boolean isOn() {
        return snapshot.problem() == null;
    }

    public CaseRow caseOf(CompanyId company) {
        CompanySortCache.Entry entry = present.find(company);
        return new CaseRow(state().caseOf(company), entry == null ? WorseningMark.NONE : entry.worsenings());
    }

    /** The mark for a page's form. It is empty for a company that changed during the request, whose row may be older. */
    public WorseningMark shownOf(CompanyId company) {
        CompanySortCache.Entry entry = present.find(company);
        return entry == null || entry.version() > version ? WorseningMark.NONE : entry.worsenings();
    }

    /** Oldest first. */
    public List<CaseHistoryEntry> historyOf(CompanyId company) {
        ReviewCase review = state().caseOf(company);
        return review.actions().isEmpty()
                ? List.of()
                : review.history(database.read(sql -> WorseningSql.of(sql, company)));
    }

    /** The cases that anyone has touched: by status, and within one the last changed first. */
    public List<CaseRow> cases(@Nullable Portfolio portfolio, CaseFilter filter) {
        return state().cases().keySet().stream()
                .filter(company -> portfolio == null || portfolio.holds(company))
                .map(this::caseOf)
                .filter(row -> filter.takes(row.status(), row.review().assignee()))
                .sorted(Comparator.comparing(CaseRow::status)
                        .thenComparing(row -> row.review().editedAt().orElseThrow(), Comparator.reverseOrder())
                        .thenComparing(CaseRow::company))
                .toList();
    }

    /** Null where the company has no report on file. */
    public @Nullable WatchlistRow companyOf(CompanyId company) {
        return companiesOf(List.of(company)).get(company);
    }

    /** Leaves out those that have no report on file. */
    public Map<CompanyId, WatchlistRow> companiesOf(List<CompanyId> companies) {
        Map<CompanyId, WatchlistRow> rows = new HashMap<>();
        present.fetch(onFile(companies), (entry, row) -> rows.put(row.company(), row));
        return rows;
    }

    public CompanySelection select(@Nullable Portfolio portfolio, CaseFilter filter) {
        boolean takesUntouched = filter.takes(CaseStatus.NEW, Optional.empty());
        if (portfolio == null
                && takesUntouched
                && (filter.equals(CaseFilter.ALL) || state().cases().isEmpty())) {
            return CompanySelection.ALL;
        }
        BitSet numbers = new BitSet();
        if (takesUntouched && portfolio == null) {
            numbers.set(0, present.size());
        } else if (takesUntouched && portfolio != null) {
            known(portfolio.borrowers().keySet()).forEach(company -> numbers.set(company.number()));
        }
        for (ReviewCase review : state().cases().values()) {
            CompanySortCache.Entry company = present.find(review.company());
            if (company != null && (portfolio == null || portfolio.holds(review.company()))) {
                numbers.set(company.number(), filter.takes(review.status(company.worsenings()), review.assignee()));
            }
        }
        return new CompanySelection(portfolio, numbers);
    }

    public PortfolioExposure exposureOf(Portfolio portfolio, DataAge age) {
        return new PortfolioExposure(portfolio.borrowers().values().stream()
                .map(borrower -> PortfolioExposure.Position.of(borrower, present.find(borrower.company()), age))
                .toList());
    }

    public ReportTotals reportsOf(Portfolio portfolio) {
        return totals.of(known(portfolio.borrowers().keySet()).toList());
    }

    /** As the sector events count all companies. The unknown section is last. */
    public SortedMap<String, SectorTotals> sectorsOf(Portfolio portfolio) {
        SortedMap<String, SectorTotals> sectors =
                new TreeMap<>(Comparator.comparing(Kved.NO_SECTION::equals).thenComparing(Object::toString));
        for (CompanySortCache.Entry company : onFile(portfolio.borrowers().keySet())) {
            long owed = Double.isNaN(company.liabilities()) ? 0 : Hryvnias.ofThousands(company.liabilities());
            SectorShare share = new SectorShare(
                    company.section(), company.level(), company.verdict().standing(), owed, company.suspectUnit());
            sectors.merge(company.section(), SectorTotals.EMPTY.plus(share), SectorTotals::add);
        }
        return sectors;
    }

    private List<CompanySortCache.Entry> onFile(Collection<CompanyId> companies) {
        return known(companies).filter(company -> company.filed() > 0).toList();
    }

    private Stream<CompanySortCache.Entry> known(Collection<CompanyId> companies) {
        return companies.stream().map(present::find).filter(Objects::nonNull);
    }
}
