package org.solvencywatch.analysis.figures;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;

/** The statements in force for one company and period. */
public final class Report {
    private final Map<Form, Column> current = new EnumMap<>(Form.class);
    private final Map<Form, Column> comparative = new EnumMap<>(Form.class);
    private final Period period;
    private final Map<String, Double> facts;
    private final @Nullable Instant firstFiledAt;
    private final @Nullable Balance closing;

    public Report(
            Period period, Map<Form, Statement> statements, Map<String, Double> facts, @Nullable Instant firstFiledAt) {
        this.period = period;
        this.facts = facts;
        this.firstFiledAt = firstFiledAt;
        statements.forEach((form, statement) -> {
            current.put(form, Column.read(form, statement.current()));
            if (statement.comparative() != null) {
                comparative.put(form, Column.read(form, statement.comparative()));
            }
        });
        this.closing = balance(current.get(Form.BALANCE));
    }

    public Period period() {
        return period;
    }

    /** As filed, unknown names too. */
    public Map<String, Double> facts() {
        return facts;
    }

    /** The latest stated date of a statement that is still at revision 0. */
    public @Nullable Instant firstFiledAt() {
        return firstFiledAt;
    }

    public @Nullable Column current(Form form) {
        return current.get(form);
    }

    public @Nullable Column comparative(Form form) {
        return comparative.get(form);
    }

    /** The balance at the end of the period; null where there is none or it is empty. */
    public @Nullable Balance closing() {
        return closing;
    }

    /** The balance's own column for 1 January; null where there is none or it is empty. */
    public @Nullable Balance openingColumn() {
        return balance(comparative.get(Form.BALANCE));
    }

    public @Nullable Income income() {
        Column column = current.get(Form.INCOME);
        return column == null ? null : new Income(column.lines());
    }

    /** The same span a year before. An empty column counts as none: files cannot tell it from one left unfilled. */
    public @Nullable Income comparativeIncome() {
        Column column = comparative.get(Form.INCOME);
        return column == null || column.lines().isEmpty() ? null : new Income(column.lines());
    }

    /** The year's net result, which only an annual report with an income statement has. */
    public @Nullable Long annualResult() {
        Income income = income();
        return period.isAnnual() && income != null ? income.netResult() : null;
    }

    private static @Nullable Balance balance(@Nullable Column column) {
        return column == null || column.lines().isEmpty() ? null : new Balance(column.lines());
    }
}
