package org.solvencywatch.readmodel.query;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.filing.CompanyId;

/** Builds a WHERE clause from fixed conditions, with its values as parameters. */
final class WhereClause {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    /** The condition has one question mark. It is left out where the value is null. */
    WhereClause and(String condition, @Nullable Object value) {
        return anyOf(condition, Stream.ofNullable(value));
    }

    /** Left out where there are no values. */
    WhereClause anyOf(String condition, Stream<?> choices) {
        List<?> all = choices.toList();
        if (!all.isEmpty()) {
            conditions.add("(" + String.join(" OR ", Collections.nCopies(all.size(), condition)) + ")");
            values.addAll(all);
        }
        return this;
    }

    /** A condition with no parameter. */
    WhereClause and(String condition) {
        conditions.add(condition);
        return this;
    }

    /** Keeps the companies whose present row in the watchlist meets the other clause, unless that is empty. */
    WhereClause andCompanyNow(WhereClause other) {
        if (!other.conditions.isEmpty()) {
            conditions.add("company IN (SELECT company FROM listings" + other.clause() + " AND scope = 0)");
            values.addAll(other.values);
        }
        return this;
    }

    String clause() {
        return conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions);
    }

    Object[] values() {
        return values.toArray();
    }

    /** The codes as a JSON array, for SQLite's json_each; null for null. No code has a character to escape. */
    static @Nullable String jsonOf(@Nullable Collection<CompanyId> codes) {
        return codes == null
                ? null
                : codes.stream().map(code -> '"' + code.value() + '"').collect(joining(",", "[", "]"));
    }

    /** Keeps the rows whose column holds the code of one of its borrowers. Left out for null. */
    WhereClause andIn(String column, @Nullable Portfolio portfolio) {
        return and(
                column + " IN (SELECT value FROM json_each(?))",
                portfolio == null ? null : jsonOf(portfolio.borrowers().keySet()));
    }

    static String limit(ResultPage.PageRequest window) {
        return " LIMIT " + window.size() + " OFFSET " + window.offset();
    }
}
