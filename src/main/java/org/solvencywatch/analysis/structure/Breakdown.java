package org.solvencywatch.analysis.structure;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.formula.Formula;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.words.Text;

/**
 * A table of items, each as a share of a whole, then and now.
 *
 * @param flows whether it sets this span against the same span a year ago, and not the closing balance against 1 January
 */
public record Breakdown(Text name, boolean flows, Formula whole, List<Item> items) {
    /** {@code part} is true of an item that is included in the one above it. */
    public record Item(Text name, boolean part, Formula formula) {}

    /** An item's amounts and shares, in hryvnias and as fractions. */
    public record Row(Item item, Value before, Value now, Value shareBefore, Value shareNow) {
        public Value change() {
            return now.minus(before);
        }

        public Value changeOfShare() {
            return shareNow.minus(shareBefore);
        }

        /** No value where it starts from nothing or less. */
        public Value growth() {
            return change().over(before, item.name());
        }
    }

    /** Without the items that are blank at both dates, and empty where the statement is missing. */
    public List<Row> of(Accounts accounts) {
        Accounts now = flows ? accounts.yearToDate() : accounts;
        Accounts before = flows ? accounts.yearAgo().yearToDate() : accounts.opening();
        List<Row> rows = new ArrayList<>();
        for (Item item : items) {
            Value was = item.formula().of(before);
            Value is = item.formula().of(now);
            if (is.isKnown() && (is.number() != 0 || (was.isKnown() && was.number() != 0))) {
                rows.add(new Row(item, was, is, was.over(whole.of(before), name), is.over(whole.of(now), name)));
            }
        }
        return rows;
    }
}
