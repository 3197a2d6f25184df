package org.solvencywatch.analysis.structure;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Text;

/**
 * A table of items, each as a share of a whole, at two dates.
 *
 * @param flows whether it compares this year to date with last year's, and not the closing balance with 1 January
 */
public record StructureTable(Text name, boolean flows, Formula whole, List<Item> items) {
    /** {@code part} is true of an item that is included in the one above it. */
    public record Item(Text name, boolean part, Formula formula) {}

    /** An item's amounts and shares, in hryvnias and as fractions. */
    public record Row(
            Item item, FormulaValue before, FormulaValue now, FormulaValue shareBefore, FormulaValue shareNow) {
        public FormulaValue change() {
            return now.minus(before);
        }

        public FormulaValue changeOfShare() {
            return shareNow.minus(shareBefore);
        }

        /** Has no value where the earlier amount is zero or negative. */
        public FormulaValue growth() {
            return change().over(before, item.name());
        }
    }

    /** Without the items that are blank at both dates, and empty where the statement is missing. */
    public List<Row> of(PeriodAccounts accounts) {
        PeriodAccounts now = flows ? accounts.yearToDate() : accounts;
        PeriodAccounts before = flows ? accounts.yearAgo().yearToDate() : accounts.opening();
        List<Row> rows = new ArrayList<>();
        for (Item item : items) {
            FormulaValue earlier = item.formula().of(before);
            FormulaValue current = item.formula().of(now);
            if (current.isKnown() && (current.number() != 0 || (earlier.isKnown() && earlier.number() != 0))) {
                rows.add(new Row(
                        item,
                        earlier,
                        current,
                        earlier.over(whole.of(before), name),
                        current.over(whole.of(now), name)));
            }
        }
        return rows;
    }
}
