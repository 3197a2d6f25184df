package org.solvencywatch.desk;

import java.util.Optional;
import org.solvencywatch.filing.CompanyId;

/** The desk as it stands, for those who only read it. Thread-safe. */
public interface DeskLookup {
    /**
     * Waits until every action that was acknowledged before this call shows. Throws an unchecked exception that gives
     * the reason where that takes more than some seconds, or the desk is off.
     */
    void awaitCurrent();

    Optional<Portfolio> portfolio(PortfolioName name);

    Optional<String> assigneeOf(CompanyId company);

    Optional<CaseNote> latestNoteOf(CompanyId company);
}
