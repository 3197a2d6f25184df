package org.solvencywatch.analysis.statements;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;

/** The current versions of one company's statements for one period, normalised for the analysis. */
public final class FiledReport {
    private final Map<Form, NormalisedColumn> current = new EnumMap<>(Form.class);
    private final Map<Form, NormalisedColumn> comparative = new EnumMap<>(Form.class);
    private final Period period;
    private final Map<String, Double> facts;
    private final @Nullable Instant firstFiledAt;
    private final @Nullable Balance closing;

    public FiledReport(
            Period period, Map<Form, Statement> statements, Map<String, Double> facts, @Nullable Instant firstFiledAt) {
        this.period = period;
        this.facts = facts;
        this.firstFiledAt = firstFiledAt;
        statements.forEach((form, statement) -> {
            current.put(form, NormalisedColumn.read(form, statement.current()));
            if (statement.comparative() != null) {
                comparative.put(form, NormalisedColumn.read(form, statement.comparative()));
            }
        });
        this.closing = balance(current.get(Form.BALANCE));
    }

    /** The report as a plan would leave it. The lines are taken as they are: no total is derived, and zeros are a balance. */
    FiledReport(FiledReport filed, Balance closing, @Nullable IncomeStatement income) {
        this.period = filed.period;
        this.facts = filed.facts;
        this.firstFiledAt = filed.firstFiledAt;
        this.closing = closing;
        comparative.putAll(filed.comparative);
        current.putAll(filed.current);
        current.put(Form.BALANCE, NormalisedColumn.unchanged(closing.lines()));
        if (income != null) {
            current.put(Form.INCOME, NormalisedColumn.unchanged(income.lines()));
        }
    }

    public Period period() {
        return period;
    }

    /** As filed, unknown names too. */
    public Map<String, Double> facts() {
        return facts;
    }

    /** The latest {@code filed_at} among the statements that are still at revision 0. */
    public @Nullable Instant firstFiledAt() {
        return firstFiledAt;
    }

    public @Nullable NormalisedColumn current(Form form) {
        return current.get(form);
    }

    public @Nullable NormalisedColumn comparative(Form form) {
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

    public @Nullable IncomeStatement income() {
        LineAmounts lines = lines(Form.INCOME);
        return lines == null ? null : new IncomeStatement(lines);
    }

    /** A statement's own column: for income and cash flow, from 1 January. */
    public @Nullable LineAmounts lines(Form form) {
        NormalisedColumn column = current.get(form);
        return column == null ? null : column.lines();
    }

    /** The same span a year before. An empty column counts as none: files cannot tell it from one left unfilled. */
    public @Nullable LineAmounts comparativeFlows(Form form) {
        NormalisedColumn column = comparative.get(form);
        return column == null || column.lines().isEmpty() ? null : column.lines();
    }

    /** The year's net result, which only an annual report with an income statement has. */
    public @Nullable Long annualResult() {
        IncomeStatement income = income();
        return period.isAnnual() && income != null ? income.netResult() : null;
    }

    private static @Nullable Balance balance(@Nullable NormalisedColumn column) {
        return column == null || column.lines().isEmpty() ? null : new Balance(column.lines());
    }
}
