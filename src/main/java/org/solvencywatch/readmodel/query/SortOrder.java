package org.solvencywatch.readmodel.query;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** The order of a list. Rows with no value come last either way. */
public record SortOrder(SortKey key, boolean descending) {
    /** The first term of an ORDER BY clause, given the SQL of each key that the list has. */
    String term(Map<SortKey, String> columns) {
        return requireNonNull(columns.get(key)) + (descending ? " DESC" : " NULLS LAST");
    }
}
