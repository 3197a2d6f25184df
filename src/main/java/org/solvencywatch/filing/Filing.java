package org.solvencywatch.filing;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A filing that has passed {@link FilingValidator}: its amounts are whole hryvnias and its sizes are bounded. */
public record Filing(
        CompanyId company,
        Period period,
        @Nullable String name,
        @Nullable Kved kved,
        VersionRank rank,
        boolean withdrawn,
        Map<Form, Statement> statements,
        Map<String, Double> facts) {
    public Filing {
        statements = Map.copyOf(statements);
        facts = Map.copyOf(facts);
    }

    /** The same filing, replayed after a rejection: it is ordered among versions by its first arrival. */
    public Filing replayed(Instant firstArrival) {
        VersionRank then = new VersionRank(
                rank.revision(), rank.dated() ? rank.time() : firstArrival.toEpochMilli(), rank.dated(), true);
        return new Filing(company, period, name, kved, then, withdrawn, statements, facts);
    }
}
