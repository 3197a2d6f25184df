package org.solvencywatch.filing;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A filing that has passed {@link Admission}: its amounts are whole hryvnias and its sizes are bounded. */
public record Filing(
        CompanyId company,
        Period period,
        @Nullable String name,
        @Nullable Kved kved,
        Rank rank,
        boolean withdrawn,
        Map<Form, Statement> statements,
        Map<String, Double> facts) {
    public Filing {
        statements = Map.copyOf(statements);
        facts = Map.copyOf(facts);
    }
}
