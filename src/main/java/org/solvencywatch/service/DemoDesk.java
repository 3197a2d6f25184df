package org.solvencywatch.service;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.demo.DemoEconomy;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.desk.CaseRow;
import org.solvencywatch.readmodel.desk.DeskQuery;
import org.solvencywatch.web.auth.AccessFilter;
import org.solvencywatch.wire.UnavailableException;

/** Gives the demo a portfolio, and a few cases as its borrowers turn critical. It changes nothing that is there already. */
public record DemoDesk(ReadModel readModel, Language language) {
    private static final PortfolioName NAME = new PortfolioName("demo-loans");
    private static final Actor DEMO = new Actor("demo", null);

    /** A well-formed code that no company of the demo has. */
    private static final CompanyId NEVER_FILED = new CompanyId("9999999" + CompanyId.checkDigit("9999999"));

    private record MadeUpCase(CaseStatus status, @Nullable String assignee, Text note) {}

    /** Every other company borrows, for a made-up share of the liabilities in its last report. */
    public void lend(List<DemoEconomy.Quarter> quarters) {
        if (!isUntouched()) {
            return;
        }
        Map<CompanyId, Double> debts = new TreeMap<>();
        quarters.stream().flatMap(quarter -> quarter.filings().stream()).forEach(filing -> {
            var balance = filing.statements().get(Form.BALANCE);
            if (balance != null) {
                debts.put(
                        new CompanyId(requireNonNull(filing.companyId())),
                        balance.current().getOrDefault("1695", 0.0));
            }
        });
        List<CompanyId> companies = List.copyOf(debts.keySet());
        List<Borrower> borrowers = new ArrayList<>();
        for (int i = 0; i < companies.size(); i += 2) {
            double share = 0.1 * (1 + i % 5);
            borrowers.add(new Borrower(
                    companies.get(i), Math.rint(share * Math.abs(debts.getOrDefault(companies.get(i), 0.0)))));
        }
        borrowers.add(new Borrower(NEVER_FILED, 1500.0));
        readModel.deskStore().record(DEMO, List.of(new DeskChange.PortfolioSaved(NAME, borrowers)));
    }

    private boolean isUntouched() {
        try {
            readModel.deskStore().awaitCurrent();
            return readModel.deskStore().state().equals(DeskState.EMPTY);
        } catch (UnavailableException e) {
            // The desk is off, and pages say why.
            return false;
        }
    }

    public boolean isBehind() {
        return !readModel.backlogs().freshStatus().caughtUp();
    }

    /** Opens the cases that are still missing, for borrowers that have had an alert. */
    public void review() {
        DeskQuery desk = readModel.desk();
        Portfolio portfolio = desk.state().portfolios().get(NAME);
        if (portfolio == null) {
            return;
        }
        Iterator<MadeUpCase> unused =
                cases().stream().skip(desk.state().cases().size()).iterator();
        List<DeskChange> changes = new ArrayList<>();
        for (CompanyId company : portfolio.borrowers().keySet()) {
            CaseRow row = desk.caseOf(company);
            if (unused.hasNext()
                    && row.review().actions().isEmpty()
                    && row.worsenings().alert() > 0) {
                MadeUpCase next = unused.next();
                changes.add(new DeskChange.CaseChanged(
                        company, next.status(), next.assignee(), next.note().in(language), row.worsenings(), null));
            }
        }
        if (!changes.isEmpty()) {
            readModel.deskStore().record(DEMO, changes);
        }
    }

    private List<MadeUpCase> cases() {
        return List.of(
                new MadeUpCase(
                        CaseStatus.MONITORING,
                        AccessFilter.LOCAL_USER,
                        Text.of(
                                "Made-up note: watch the next report. It comes back as new if it gets worse.",
                                "Вигадана нотатка: чекаємо наступного звіту. У разі погіршення картка знову стане новою.")),
                new MadeUpCase(
                        CaseStatus.IN_REVIEW,
                        AccessFilter.LOCAL_USER,
                        Text.of(
                                "Made-up note: asked for a schedule of payables.",
                                "Вигадана нотатка: запитано графік погашення кредиторської заборгованості.")),
                new MadeUpCase(
                        CaseStatus.IN_REVIEW,
                        Text.of("Problem loans team", "Відділ проблемних кредитів")
                                .in(language),
                        Text.of(
                                "Made-up note: the collateral is being revalued.",
                                "Вигадана нотатка: триває переоцінка застави.")),
                new MadeUpCase(
                        CaseStatus.CLOSED,
                        null,
                        Text.of(
                                "Made-up note: the parent company guarantees the loan.",
                                "Вигадана нотатка: кредит забезпечено порукою материнської компанії.")));
    }
}
