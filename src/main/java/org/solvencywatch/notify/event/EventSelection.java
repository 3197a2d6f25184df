package org.solvencywatch.notify.event;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.DeskLookup;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.wire.Topic;

/**
 * Which events a subscription wants.
 *
 * @param portfolio null for all companies
 * @param sectors KVED sections; empty for all
 * @param minPriority zero for all events, including those that have no priority
 */
public record EventSelection(
        List<Topic> topics, @Nullable PortfolioName portfolio, List<String> sectors, double minPriority) {

    public EventSelection {
        topics = topics.stream().distinct().sorted().toList();
        sectors = sectors.stream().distinct().sorted().toList();
    }

    /** The wanted ones among events that were just read. Throws where the portfolio is needed and the desk cannot answer. */
    public List<PublishedEvent> select(List<PublishedEvent> events, DeskLookup desk) {
        List<PublishedEvent> candidates =
                events.stream().filter(this::passesFilters).toList();
        if (portfolio == null || candidates.isEmpty()) {
            return candidates;
        }
        // A portfolio that was saved before these events were sent must count, even if it has not been read back yet.
        desk.awaitCurrent();
        return desk.portfolio(portfolio)
                .map(held -> candidates.stream()
                        .filter(event -> held.holds(event.company()))
                        .toList())
                .orElse(List.of());
    }

    private boolean passesFilters(PublishedEvent event) {
        return (sectors.isEmpty() || sectors.contains(event.sector()))
                && requireNonNullElse(event.priority(), 0.0) >= minPriority;
    }
}
