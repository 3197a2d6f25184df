package org.solvencywatch.readmodel.desk;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.CaseNote;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.DeskLookup;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.i18n.Text;

/** Where the desk is kept. Thread-safe. */
public interface DeskStore extends DeskLookup {
    /**
     * The desk at one moment.
     *
     * @param problem why the desk is off, in which case the state is empty; null where it is on
     */
    record Snapshot(DeskState state, @Nullable Text problem) {}

    /** With every action acknowledged so far, by any console, unless Kafka is slow to say; then as last read. */
    Snapshot current();

    /** As last read, with no waiting. */
    DeskState state();

    /** Returns once the actions are acknowledged, and show. */
    void record(Actor actor, List<? extends DeskChange> changes);

    @Override
    default Optional<Portfolio> portfolio(PortfolioName name) {
        return Optional.ofNullable(state().portfolios().get(name));
    }

    @Override
    default Optional<String> assigneeOf(CompanyId company) {
        return state().caseOf(company).assignee();
    }

    @Override
    default Optional<CaseNote> latestNoteOf(CompanyId company) {
        return state().caseOf(company).latestNote();
    }
}
