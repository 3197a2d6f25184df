package org.solvencywatch.filing;

import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A filing as it was sent, before any check. Amounts are thousands of hryvnias, keyed by line code. */
public record RawFiling(
        @Nullable String companyId,
        int year,
        int quarter,
        @Nullable String companyName,
        @Nullable String kved,
        int revision,
        @Nullable Instant filedAt,
        boolean withdrawn,
        Map<Form, RawStatement> statements,
        Map<String, Double> facts) {

    /** The two columns of a statement. */
    public record RawStatement(
            Map<String, Double> current, @Nullable Map<String, Double> comparative) {}

    /** Collects the fields in whatever order a format gives them. */
    public static final class Builder {
        private @Nullable String companyId;
        private int year;
        private int quarter;
        private @Nullable String companyName;
        private @Nullable String kved;
        private int revision;
        private @Nullable Instant filedAt;
        private boolean withdrawn;
        private final Map<Form, Map<String, Double>> current = new EnumMap<>(Form.class);
        private final Map<Form, Map<String, Double>> comparative = new EnumMap<>(Form.class);
        private final Map<String, Double> facts = new LinkedHashMap<>();

        public Builder companyId(@Nullable String value) {
            companyId = value;
            return this;
        }

        public Builder year(int value) {
            year = value;
            return this;
        }

        public Builder quarter(int value) {
            quarter = value;
            return this;
        }

        public Builder period(Period value) {
            return year(value.year()).quarter(value.quarter());
        }

        public Builder companyName(@Nullable String value) {
            companyName = value;
            return this;
        }

        public Builder kved(@Nullable String value) {
            kved = value;
            return this;
        }

        public Builder revision(int value) {
            revision = value;
            return this;
        }

        public Builder filedAt(@Nullable Instant value) {
            filedAt = value;
            return this;
        }

        public Builder withdrawn(boolean value) {
            withdrawn = value;
            return this;
        }

        /** The current column, to fill in. Calling this adds the statement to the filing. */
        public Map<String, Double> current(Form form) {
            return current.computeIfAbsent(form, absent -> new LinkedHashMap<>());
        }

        /** The comparative column, to fill in. Calling this adds the column and its statement to the filing. */
        public Map<String, Double> comparative(Form form) {
            current(form);
            return comparative.computeIfAbsent(form, absent -> new LinkedHashMap<>());
        }

        /** The facts, to fill in. */
        public Map<String, Double> facts() {
            return facts;
        }

        public RawFiling build() {
            Map<Form, RawStatement> statements = new EnumMap<>(Form.class);
            current.forEach((form, column) -> statements.put(form, new RawStatement(column, comparative.get(form))));
            return new RawFiling(
                    companyId, year, quarter, companyName, kved, revision, filedAt, withdrawn, statements, facts);
        }
    }
}
